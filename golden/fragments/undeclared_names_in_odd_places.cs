enum Mode { Both = Flags.Read | Flags.Write, Other = 8 }

static async Task Pause() => await 5.Seconds();

using System.ComponentModel;
using System.Runtime.CompilerServices;

var account = new Account();
INotifyPropertyChanged watched = account;
watched.PropertyChanged += (_, change) => Console.WriteLine($"{change.PropertyName} changed");
account.Owner = "Ada";
account.Owner = "Ada";

IObservable<int> feed = new Countdown(2);
using (feed.Subscribe(new Printer()))
    Console.WriteLine("subscribed");

var reported = new ManualResetEventSlim();
IProgress<int> progress = new Progress<int>(percent =>
{
    Console.WriteLine($"{percent}%");
    reported.Set();
});
progress.Report(50);
reported.Wait();

class Account : INotifyPropertyChanged
{
    private string owner = "";

    public event PropertyChangedEventHandler? PropertyChanged;

    public string Owner
    {
        get => owner;
        set
        {
            if (owner == value) return;
            owner = value;
            Announce();
        }
    }

    private void Announce([CallerMemberName] string? name = null) =>
        PropertyChanged?.Invoke(this, new PropertyChangedEventArgs(name));
}

class Countdown(int start) : IObservable<int>, IDisposable
{
    public IDisposable Subscribe(IObserver<int> observer)
    {
        for (int left = start; left > 0; left--)
            observer.OnNext(left);
        observer.OnError(new Exception("no more"));
        observer.OnCompleted();
        return this;
    }

    public void Dispose() => Console.WriteLine("unsubscribed");
}

class Printer : IObserver<int>
{
    public void OnNext(int value) => Console.WriteLine(value);
    public void OnError(Exception error) => Console.WriteLine(error.Message);
    public void OnCompleted() => Console.WriteLine("done");
}

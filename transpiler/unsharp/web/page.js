// The page. It holds all of the user's work itself, so a slow or a stopped server loses none.
import { Editor } from "editors";

const STORAGE_KEY = "unsharp";
const TYPING_PAUSE_MS = 200;
const NO_SERVER = "The server does not answer. Start unsharp serve again: your text is kept.";

export default {
  props: { examples: Array, choices: Array, sizeLimit: Number, tooLarge: String },

  data() {
    const first = {
      // `text` has the line ends of its file. `name` is empty for text that is no file's.
      source: { ...this.examples[0], lineEnd: "\n" },
      options: Object.fromEntries(this.choices.map(({ name, isOn }) => [name, isOn])),
      isDark: matchMedia("(prefers-color-scheme: dark)").matches,
    };
    const work = { ...first, ...JSON.parse(sessionStorage.getItem(STORAGE_KEY)) };
    return { work, view: failure(), isBusy: true };
  },

  computed: {
    request() {
      const { text, name } = this.work.source;
      return JSON.stringify({ text: text.toWellFormed(), name, ...this.work.options });
    },
    canExport() {
      return this.isBusy || this.view.python !== null;
    },
  },

  mounted() {
    this.csharp = new Editor(this.$refs.csharp, {
      text: this.work.source.text,
      language: "C#",
      label: "C# source. Escape, then Tab, leaves the editor.",
      onEdit: this.edited,
      onMove: (line) => this.follow(line, this.python),
    });
    this.python = new Editor(this.$refs.python, {
      language: "Python",
      label: "Python",
      onMove: (line) => this.follow(this.view.origins[line], this.csharp),
    });
    this.$watch("work", this.save, { deep: true, flush: "sync" });
    this.$watch("work.isDark", this.setDark, { immediate: true });
    this.$watch("request", this.convert, { immediate: true });
  },

  methods: {
    save() {
      try {
        sessionStorage.setItem(STORAGE_KEY, JSON.stringify(this.work));
      } catch {
        // Megabytes of text do not fit, and the page already says that it is too much.
      }
    },

    setDark(isDark) {
      Quasar.Dark.set(isDark);
      for (const editor of [this.csharp, this.python]) editor.setDark(isDark);
    },

    edited(isReplaced) {
      const { name, lineEnd } = isReplaced ? { name: "", lineEnd: "\n" } : this.work.source;
      this.work.source = { text: this.csharp.text(lineEnd), name, lineEnd };
      this.followed = this.csharp.cursorLine;
    },

    load({ text, name }) {
      this.csharp.setText(text);
      this.followed = undefined;
      for (const editor of [this.csharp, this.python]) editor.reveal(1);
      this.work.source = { text, name, lineEnd: text.match(/\r\n?|\n/)?.[0] ?? "\n" };
    },

    async open([file]) {
      try {
        const decoded = await this.post(`decode?name=${encodeURIComponent(file.name)}`, file);
        this.load(decoded);
        if (decoded.guess) notify(`${file.name} was read as ${decoded.guess}, by a guess.`, "warning");
      } catch (error) {
        notify(error.message, "negative");
      }
      this.$refs.picker.value = "";
    },

    drop(event) {
      if (!event.dataTransfer.files.length) return;
      event.preventDefault();
      event.stopPropagation();
      this.open(event.dataTransfer.files);
    },

    async post(route, body) {
      const headers = { "Content-Type": "application/json" };
      if (new Blob([body]).size > this.sizeLimit) throw new Error(this.tooLarge);
      const response = await fetch(route, { method: "POST", headers, body }).catch(() => {
        throw new Error(NO_SERVER);
      });
      const answer = await response.json().catch(() => ({ detail: response.statusText }));
      if (!response.ok) throw new Error(answer.detail);
      return answer;
    },

    // One request at a time. `converted` settles when the Python of the latest text is shown.
    convert() {
      this.isBusy = true;
      this.converted ??= (async () => {
        let request, view;
        while (request !== this.request) {
          request = this.request;
          await new Promise((resume) => setTimeout(resume, TYPING_PAUSE_MS));
          if (request !== this.request) request = undefined;
          else view = await this.post("convert", request).catch(failure);
        }
        this.converted = undefined;
        this.show(view);
      })();
    },

    // After an error the last Python stays, dimmed, so that the page is calm while typing.
    show(view) {
      this.view = Object.freeze(view);
      this.isBusy = false;
      this.csharp.setMarks(view.messages.filter(({ line }) => line));
      if (view.python !== null && view.python !== this.python.text()) {
        this.python.setText(view.python);
        if (view.helpers) this.python.fold(...view.helpers);
      }
      this.python.setMarks(view.reasons);
      this.follow(this.followed, this.python);
    },

    // Lights up a line of C# and its Python, and scrolls the other editor there.
    follow(line, other) {
      this.followed = line;
      if (this.isBusy) return;
      const head = this.view.heads[line];
      const pairs = Object.entries(this.view.origins).filter(([, origin]) => origin === head);
      const lines = pairs.map(([own]) => Number(own));
      this.csharp.light(lines.length ? [head, line] : []);
      this.python.light(lines);
      const shown = other === this.python ? [lines[0], lines.at(-1)] : [head];
      if (lines.length) other.reveal(...shown);
    },

    async latestPython() {
      await this.converted;
      if (this.view.python === null) throw new Error("there is no Python for this text");
      return new Blob([this.view.python], { type: "text/plain" });
    },

    // Safari and Firefox allow this only within the click, so Python that is on its way is promised.
    async copy() {
      try {
        await (this.isBusy
          ? navigator.clipboard.write([new ClipboardItem({ "text/plain": this.latestPython() })])
          : navigator.clipboard.writeText(this.view.python));
        notify("Copied");
      } catch (error) {
        notify(`Could not copy: ${error.message}`, "negative");
      }
    },

    async download() {
      try {
        const python = await this.latestPython();
        Quasar.exportFile(this.view.file_name, python, "text/x-python");
      } catch (error) {
        notify(`Could not download: ${error.message}`, "negative");
      }
    },

    stepThroughMenu(event) {
      const items = [...event.currentTarget.querySelectorAll("[role=menuitem]")];
      const at = items.indexOf(document.activeElement);
      const next = { ArrowDown: at + 1, ArrowUp: Math.max(at, 0) - 1, Home: 0, End: -1 }[event.key];
      if (next === undefined) return;
      event.preventDefault();
      event.stopPropagation();
      items.at(next % items.length).focus();
    },
  },

  template: `
    <main class="page" @dragover.prevent @drop.capture="drop">
      <header class="toolbar">
        <div class="brand" role="heading" aria-level="1">unsharp</div>
        <q-checkbox v-for="choice in choices" v-model="work.options[choice.name]"
                    :aria-label="choice.label" :aria-description="choice.tip">
          {{ choice.label }}
          <q-tooltip max-width="22rem" :delay="300">{{ choice.tip }}</q-tooltip>
        </q-checkbox>
        <q-space />
        <q-btn flat dense no-caps icon="contrast" label="Light or dark" @click="work.isDark = !work.isDark" />
      </header>
      <div class="panes">
        <section class="pane csharp">
          <div class="pane-head">
            <div class="pane-title">C#</div>
            <q-btn flat dense no-caps icon="list" label="Examples">
              <q-menu auto-close @keydown.capture="stepThroughMenu">
                <q-item v-for="(example, index) in examples" clickable role="menuitem"
                        :data-autofocus="index === 0 || null" @click="load(example)">
                  <q-item-section>{{ example.title }}</q-item-section>
                </q-item>
              </q-menu>
            </q-btn>
            <q-btn flat dense no-caps icon="folder_open" label="Open" @click="$refs.picker.click()" />
            <input ref="picker" type="file" hidden @change="open($event.target.files)">
          </div>
          <div ref="csharp" class="editor"></div>
        </section>
        <section class="pane python" :aria-busy="isBusy">
          <div class="pane-head">
            <div class="pane-title">
              Python <q-spinner v-if="isBusy" class="busy" role="progressbar" aria-label="Converting" />
            </div>
            <q-btn flat dense no-caps icon="content_copy" label="Copy" :disable="!canExport" @click="copy" />
            <q-btn flat dense no-caps icon="download" label="Download" :disable="!canExport" @click="download" />
          </div>
          <div ref="python" class="editor" :class="{ stale: view.python === null }"></div>
        </section>
      </div>
      <div class="messages" role="status">
        <div v-if="isBusy && !view.messages.length" class="message note">Converting…</div>
        <div v-else-if="!view.messages.length" class="message note">No problems.</div>
        <template v-for="message in view.messages">
          <button v-if="message.line" class="message" :class="message.kind"
                  @click="csharp.moveCursor(message.line, message.start)">
            Line {{ message.line }}: {{ message.text }}
          </button>
          <div v-else class="message" :class="message.kind">{{ message.text }}</div>
        </template>
      </div>
    </main>
  `,
};

function failure(error) {
  const messages = error ? [{ kind: "error", text: error.message }] : [];
  return { python: null, messages, origins: {}, heads: {}, reasons: [] };
}

function notify(message, type) {
  Quasar.Notify.create({ message, type, timeout: type ? 8000 : 1000 });
}

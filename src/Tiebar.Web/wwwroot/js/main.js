// The browser's half of BrowserInterop.cs.
import { keep, kept, shelf, shelve, shelved } from "./storage.js";
import { download, printSheet, showSheet, watchFiles } from "./files.js";
import { watchHoles } from "./holes.js";
import { ask } from "./questions.js";
import { loadSpreadsheets } from "./spreadsheets.js";
import { watchTruss } from "./truss.js";

let store, timer, warned;

function keepNow() {
  if (!timer) return;
  clearTimeout(timer);
  timer = null;
  const safe = keep(store.invokeMethod("GetState"));
  store.invokeMethod("RefreshEarlierJobs");
  if (safe || warned) return;
  warned = true;
  store.invokeMethod("ShowNotice", "This browser is not keeping your job. Save it before you leave the page.");
}

window.tiebar = {
  kept, shelf, shelve, shelved, download, showSheet, printSheet, watchHoles, watchTruss, ask,

  loadSpreadsheets: () => loadSpreadsheets(Blazor.runtime),

  answerWidth: () => document.getElementById("answer")?.clientWidth - 48 || innerWidth * 0.6,

  showField(id) {
    const [field] = document.querySelectorAll(`#${id}, [id^="${id}-"]:is(input, select)`);
    if (!field) return id.includes("-") && window.tiebar.showField(id.slice(0, id.lastIndexOf("-")));
    field.scrollIntoView({ block: "center" });
    field.focus();
  },

  start(reference) {
    store = reference;
    watchFiles(store);
    addEventListener("hashchange", () => store.invokeMethod("FollowLink"));
    addEventListener("pagehide", keepNow);
    document.addEventListener("visibilitychange", keepNow);
    document.addEventListener("keyup", () => document.querySelector(".found [aria-selected=true]")?.scrollIntoView({ block: "nearest" }));
    document.addEventListener("click", event => {
      if (!event.target.closest?.("a[href='#answer']")) return;
      event.preventDefault();
      document.getElementById("answer").focus();
      document.getElementById("answer").scrollIntoView();
    });
    navigator.serviceWorker?.register("offline.js", { updateViaCache: "none" }).catch(() => {});
  },

  keepSoon() {
    clearTimeout(timer);
    timer = setTimeout(keepNow, 500);
  },

  // Taken out of the address, so that a reload keeps any changes and does not open the link again.
  takeFragment() {
    const fragment = location.hash;
    if (fragment) history.replaceState(null, "", location.pathname + location.search);
    return fragment;
  },

  link(fragment) {
    const address = location.origin + location.pathname + fragment;
    navigator.clipboard?.writeText(address).catch(() => {});
    return address;
  },

  today: () => Math.floor((Date.now() / 60000 - new Date().getTimezoneOffset()) / 1440),

  focus(id, line) {
    const box = document.getElementById(id);
    box.focus();
    if (!line) return;
    const lines = box.value.split("\n");
    const start = lines.slice(0, line - 1).reduce((sum, one) => sum + one.length + 1, 0);
    box.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
    box.scrollTop = box.scrollHeight * (line - 4) / lines.length;
  },
};

Blazor.start();

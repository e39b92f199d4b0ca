// Files in and out. They pass between the disk and this page, and nowhere else.
const mostBytes = 64 << 20;

export function watchFiles(store) {
  async function receive(files, box) {
    // A job may be in an old code page, and anything else may be a spreadsheet.
    await window.tiebar.loadSpreadsheets();
    for (const file of files) {
      if (file.size > mostBytes) store.invokeMethod("ShowNotice", `${file.name} is too large for the browser. Use the tiebar command.`);
      else store.invokeMethod("ReceiveFile", file.name, new Uint8Array(await file.arrayBuffer()), box ?? "");
    }
  }

  document.addEventListener("change", async ({ target }) => {
    if (target.type !== "file") return;
    await receive([...target.files], target.closest("[data-takes]")?.dataset.takes);
    target.value = "";
  });
  document.addEventListener("dragover", event => event.dataTransfer.types.includes("Files") && event.preventDefault());
  document.addEventListener("drop", event => {
    if (event.dataTransfer.files.length === 0) return;
    event.preventDefault();
    receive([...event.dataTransfer.files], event.target.closest?.("[data-takes]")?.dataset.takes);
  });
}

export function download(name, bytes) {
  const href = URL.createObjectURL(new Blob([bytes]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

let sheet;

export function showSheet(bytes) {
  URL.revokeObjectURL(sheet);
  sheet = URL.createObjectURL(new Blob([bytes], { type: "text/html" }));
  document.getElementById("sheet")?.contentWindow.location.replace(sheet);
}

export const printSheet = () => document.getElementById("sheet").contentWindow.print();

// The code that reads and writes spreadsheets is fetched when it is first needed. Tiebar.Web.csproj has the same list.
const names = ["ExcelDataReader", "SpreadCheetah", "Sep", "System.Private.Xml", "System.Text.Encoding.CodePages", "System.IO.Compression"];
let loading;

export const loadSpreadsheets = runtime => loading ??= Promise.all(names.map(name => runtime.INTERNAL.loadLazyAssembly(name + ".wasm")))
  .catch(error => {
    loading = null;
    throw error;
  });

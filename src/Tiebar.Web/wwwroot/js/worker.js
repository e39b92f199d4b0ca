// A second copy of the engine, which answers the slow questions. See Background/Answers.cs.
import { dotnet } from "../_framework/dotnet.js";
import { loadSpreadsheets } from "./spreadsheets.js";

const started = dotnet.create();

// The runtime takes a worker that has onmessage for one of its own threads.
addEventListener("message", async ({ data: { topic, question } }) => {
  try {
    const runtime = await started;
    if (topic === "Workbook") await loadSpreadsheets(runtime);
    const exported = await runtime.getAssemblyExports("Tiebar.Web");
    postMessage({ answer: exported.Tiebar.Web.Background.Answers.AnswerJson(question) });
  } catch (error) {
    postMessage({ error: String(error) });
  }
});

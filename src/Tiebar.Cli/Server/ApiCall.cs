using Microsoft.AspNetCore.Http;
using Tiebar.Files;
using Tiebar.Sheets.Runs;

namespace Tiebar.Cli.Server;

/// <summary>What a request asks to be done with its job.</summary>
internal sealed record ApiCall(RunMode Mode, ResultFormat Format)
{
    public const string Json = "application/json; charset=utf-8";

    public bool Explain { get; init; }

    public int Top { get; init; } = 1;

    public string? Paper { get; init; }

    public bool? IsBrief { get; init; }

    public string ContentType => Format == ResultFormat.HtmlSheet ? "text/html; charset=utf-8" : Json;

    /// <summary>
    /// An option that is not understood is refused, since passing over it would answer another question.
    /// </summary>
    public static ApiCall Parse(string? path, IQueryCollection query)
    {
        var (call, options) = path switch
        {
            "/api/check" => (new ApiCall(RunMode.Check, ResultFormat.Json), new[] { "explain" }),
            "/api/design" => (new(RunMode.Design, ResultFormat.Json), ["explain", "top"]),
            "/api/analyse" or "/api/analyze" => (new(RunMode.Analyse, ResultFormat.Json), ["explain"]),
            "/api/sheet" => (new(RunMode.Check, ResultFormat.HtmlSheet), ["design", "paper", "detail"]),
            _ => throw new RefusedException(
                404, "The API has /api/check, /api/design, /api/analyse, /api/sheet and /api/openapi.json."),
        };
        foreach (var (name, values) in query)
        {
            if (!options.Contains(name))
            {
                throw new RefusedException(
                    400, $"There is no option '{name}' here. Use {string.Join(" or ", options)}.");
            }

            var text = values.ToString();
            call = name switch
            {
                "explain" => call with { Explain = ParseFlag(name, text) },
                "design" => call with { Mode = ParseFlag(name, text) ? RunMode.Design : RunMode.Check },
                "paper" => call with { Paper = ParsePaper(text) },
                "detail" => call with { IsBrief = text is "brief" or "full" ? text == "brief" : throw new RefusedException(400, "detail takes brief or full.") },
                _ => call with { Top = ParseTop(text) },
            };
        }

        return call;
    }

    /// <summary>The whole answer. A job with any fault is refused, and nothing of it is answered.</summary>
    public ReadOnlyMemory<byte> Run(byte[] body, CancellationToken stop)
    {
        var result = new JobResult(new JobFile(PostedJob.Read(body)).Start(Mode) with
        {
            Format = Format,
            Explain = Explain,
            Top = Top,
            Paper = Paper,
            IsBrief = IsBrief,
            Stop = stop,
            Abandon = stop,
        });
        stop.ThrowIfCancellationRequested();
        List<Problem> problems = [.. result.Problems];
        if (problems.Count > 0)
            throw RefusedException.OfJob(problems);

        using var answer = new AnswerBuffer(stop);
        result.Write(answer);
        return answer.GetBuffer().AsMemory(0, (int)answer.Length);
    }

    private static bool ParseFlag(string name, string text) =>
        text is "true" or "false" ? text == "true" : throw new RefusedException(400, $"{name} takes true or false.");

    private static string ParsePaper(string text) =>
        text is "a4" or "letter" ? text : throw new RefusedException(400, "paper takes a4 or letter.");

    private static int ParseTop(string text) => int.TryParse(text, out var top) && top is >= 1 and <= JobRun.MostTop
        ? top
        : throw new RefusedException(400, $"top takes a whole number from 1 to {JobRun.MostTop}.");

    /// <summary>Writing is work too: near misses are found and drawings are made as the answer is written.</summary>
    private sealed class AnswerBuffer(CancellationToken stop) : MemoryStream
    {
        // A derived MemoryStream sends its writes of spans here as well.
        public override void Write(byte[] buffer, int offset, int count)
        {
            stop.ThrowIfCancellationRequested();
            if (Length + count > ServerSettings.MostAnswerBytes)
            {
                throw new RefusedException(
                    413, $"The answer would be over {ServerSettings.MostAnswerBytes >> 20} MB. Split the job.");
            }

            base.Write(buffer, offset, count);
        }
    }
}

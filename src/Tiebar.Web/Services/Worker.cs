using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Microsoft.JSInterop;
using Tiebar.Web.Background;

namespace Tiebar.Web.Services;

/// <summary>Puts questions to the web worker. The other half is wwwroot/js/worker.js.</summary>
internal sealed class Worker(IJSRuntime script)
{
    /// <summary>Null if a later question on the same topic took its place.</summary>
    public async Task<byte[]?> Ask(Question question)
    {
        try
        {
            return await script.InvokeAsync<byte[]?>("tiebar.ask", CancellationToken.None, question.Topic.ToString(), JsonSerializer.Serialize(question, Messages.Default.Question));
        }
        catch (JSException)
        {
            // A browser that will not start the worker still gets its answer, though the page waits for it.
            await script.InvokeVoidAsync("tiebar.loadSpreadsheets");
            return Answers.Answer(question);
        }
    }

    public async Task<T?> Ask<T>(Question question, JsonTypeInfo<T> type)
        where T : class => await Ask(question) is { } json ? JsonSerializer.Deserialize(json, type) : null;
}

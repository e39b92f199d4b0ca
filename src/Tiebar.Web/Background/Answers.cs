using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;
using System.Text;
using System.Text.Json;
using Tiebar.Files;
using Tiebar.Files.Jobs;
using Tiebar.Sheets.Runs;

namespace Tiebar.Web.Background;

/// <summary>Runs in a web worker, so that a long design or sheet never holds up the page. An answer is JSON, HTML or a file.</summary>
internal static partial class Answers
{
    [JSExport]
    [SupportedOSPlatform("browser")]
    public static byte[] AnswerJson(string question) => JsonSerializer.Deserialize(question, Messages.Default.Question) is { } asked ? Answer(asked) : [];

    public static byte[] Answer(Question question)
    {
        var job = Job.Parse(question.Job, question.File);
        return question.Topic switch
        {
            Topic.Truss => JsonSerializer.SerializeToUtf8Bytes(TrussAnswers.Describe(TrussAnswers.Work(question)), Messages.Default.TrussAnswer),
            Topic.Part => Encoding.UTF8.GetBytes(TrussAnswers.DescribePart(question)),
            Topic.Lightest => JsonSerializer.SerializeToUtf8Bytes(MemberAnswers.FindLightest(job, question), Messages.Default.LightestAnswer),
            Topic.Codes => JsonSerializer.SerializeToUtf8Bytes(MemberAnswers.Compare(job, question.Member ?? 0), Messages.Default.CodesAnswer),
            _ => WriteFile(job, question),
        };
    }

    private static byte[] WriteFile(Job job, Question question)
    {
        var worked = job.Truss is null ? job : TrussAnswers.Work(question);
        var outcomes = worked.Solved?.Members ?? MemberAnswers.WorkAll(worked, question.Member);
        var format = question.Topic switch { Topic.Drawings => ResultFormat.Dxf, Topic.Workbook => ResultFormat.Xlsx, _ => ResultFormat.HtmlSheet };
        var mode = outcomes.Any(outcome => outcome.Design is not null) ? RunMode.Design : worked.Solved is { IsChecked: false } ? RunMode.Analyse : RunMode.Check;
        return new JobRun(worked, mode) { Format = format, IsBrief = question.IsBrief, Today = question.Today }.WriteToBytes(outcomes);
    }
}

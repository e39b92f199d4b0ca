using System.Globalization;
using System.Text;
using Tiebar.Files;
using Tiebar.Files.Jobs;
using Tiebar.Files.Keys;
using Tiebar.Files.Output;
using Tiebar.Sheets;
using Tiebar.Sheets.Pages;
using Tiebar.Sheets.Runs;
using Tiebar.Web.Editing;

namespace Tiebar.Web.Background;

/// <summary>What the page shows of a designed truss. The last one is kept, since its parts and files are asked for next.</summary>
internal static class TrussAnswers
{
    private static (string Text, Job Job)? last;

    public static Job Work(Question question)
    {
        if (last is var (text, known) && text == question.Job)
            return known;
        var job = Job.Parse(question.Job, question.File);
        var isAnalysis = job.Truss is { } tree && TrussEdits.IsAnalysisAlone(tree);
        var worked = new JobRun(job, isAnalysis ? RunMode.Analyse : RunMode.Design) { Explain = true }.WithTruss().Job;
        last = (question.Job, worked);
        return worked;
    }

    public static TrussAnswer Describe(Job job)
    {
        if (job.Solved is not { } truss)
            return new(Status.Error, "", "", "", [], [], [.. job.Problems.Take(50).Select(FaultWords.Describe)]);

        var completed = truss.IsChecked ? new JobRun(job, RunMode.Design) { Format = ResultFormat.Yaml }.WriteToBytes(truss.Members) : [];
        var members = truss.Members.Select(member => new PartAnswer(member.Name, member.Status, member.Result?.Utilisation, member.WholeSection, Labels.InWords(member.Why ?? "")));
        var nodes = truss.Result.Joints.Select(joint => new PartAnswer(truss.Frame.NodeName(joint.Node), joint.Status, joint.Governing?.Utilisation, joint.Mark, joint.Governing?.Title ?? ""));
        return new(truss.Result.Status, truss.About, Write(page => WriteNotes(page, job, truss)), Encoding.UTF8.GetString(completed), [.. members], [.. nodes], []);
    }

    /// <summary>A member's or a node's own page.</summary>
    public static string DescribePart(Question question) => Work(question).Solved is not { } truss ? "" : Write(page =>
    {
        if (truss.Result.Joints.FirstOrDefault(joint => truss.Frame.NodeName(joint.Node) == question.Node) is { } joint)
            new NodeSheet(page, truss, isBrief: false).Write([joint]);
        else if (truss.Members.ElementAtOrDefault(question.Member ?? -1) is { } member)
            new MemberSheet(page, new(0, member.Name, [member])).Write(question.IsBrief);
    });

    private static void WriteNotes(Page page, Job job, TrussOutcome truss)
    {
        var (sheet, tables) = (new TrussSheet(page, truss), new TrussTables(truss));
        sheet.WriteCautions();
        page.Notes("Warnings", Tone.Caution, MemberSheet.InWords(job.Warnings));
        foreach (var table in (PlainTable[])[tables.Alternatives, tables.Groups, new ShopTables(truss).Gussets])
            page.Table(TrussSheet.ToTable(table));
        page.Table(MemberSheet.MakeChecks("The truss as a whole", truss.Result.Checks));
        page.Table(TrussSheet.ToTable(tables.Reactions(tables.Shown(all: false))));
        page.Notes("Remarks on members", Tone.Plain, MemberSheet.InWords(truss.ListRemarks()));
        page.Notes("Assumptions", Tone.Plain, MemberSheet.InWords([.. job.Notes, .. truss.Result.Assumptions]));
    }

    private static string Write(Action<Page> write)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        var page = new HtmlPage(text);
        write(page);
        page.Flush();
        return text.ToString();
    }
}

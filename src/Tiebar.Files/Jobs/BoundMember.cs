using Tiebar.Files.Keys;
using Tiebar.Files.Schedules;
using Tiebar.Files.Trees;
using Tiebar.Members;
using Tiebar.Model;
using Tiebar.Quantities;

namespace Tiebar.Files.Jobs;

/// <summary>
/// One member of a job, read from its tree into what the engine takes, with the faults that were found.
/// </summary>
internal sealed class BoundMember
{
    private static readonly string[] OnlyForDesign = ["group", "aim", "stock", "rates"];

    private readonly Job job;
    private readonly IReadOnlyList<string> carried;
    private readonly Binding binding;

    /// <summary>A tree for each way of picking from the member's lists. A check has just one.</summary>
    private readonly IReadOnlyList<Map> variants;

    /// <summary>The member, as far as it could be read. Null if its code or its units are in doubt.</summary>
    private readonly Member? member;

    public BoundMember(Job job, Map tree, int index, RunMode mode)
    {
        this.job = job;
        tree = WrittenNames.Expand(tree);
        carried = tree.Carried;
        Name = tree.TextOf("name") is { Length: > 0 } given ? given : "M" + Numbers.Whole(index + 1);
        binding = new(job.File, Name, mode) { Names = job.Names, Folder = job.Folder };
        binding.Warnings.AddRange(tree.Doubts);

        var spread = mode == RunMode.Design ? Variants.Of(tree) : [tree];
        variants = spread ?? [tree];
        if (spread is null)
        {
            binding.Refuse(
                tree.Line,
                $"its lists can be combined in more than {Numbers.Show(Limits.Variants)} ways",
                "Shorten them, or leave those values out for design to choose.");
            return;
        }

        member = Bind(variants[0]);
        if (variants.Count > 1 && member is not null)
        {
            // Binding a variant changes the choices. Those of the first one hold.
            var choices = binding.Choices;
            var others = variants.Skip(1).Select(Bind).OfType<Member>();
            binding.Choices = choices with { Variants = [member, .. others], Conditions = Variants.CountConditions(tree) };
        }
    }

    public string Name { get; }

    /// <summary>Null if any of its input was refused.</summary>
    public Member? Member => binding.Problems.Count == 0 ? member : null;

    public Choices Choices => binding.Choices;

    /// <summary>The faults of its keys alone.</summary>
    public IReadOnlyList<Problem> Problems => binding.Problems;

    /// <summary>A check has nothing to choose, but keeps to the limits that the job sets on a design.</summary>
    public Member? MemberWithLimits
    {
        get
        {
            var tree = variants[0];
            var limits = new DesignLimits(
                Choices.MaxUtilisation == 1 ? null : Choices.MaxUtilisation,
                Choices.MaxDepth,
                Choices.HasMaxRows ? Choices.MaxRows : null,
                Array.FindAll(OnlyForDesign, key => tree[key] is not null));
            return Member is null || limits is { MaxUtilisation: null, MaxDepth: null, MaxRows: null, Unchecked: [] } ? Member : Member with { Limits = limits };
        }
    }

    /// <summary>The outcome of a refused member. The engine's faults are added, so that one run shows them all.</summary>
    public Outcome Refuse() => Refuse(FindEngineFaults());

    public Outcome Refuse(IReadOnlyList<Fault> faults)
    {
        var tree = variants[0];
        var ofEngine = faults
            .Where(fault => !IsAlreadyRefused(fault.Key))
            .Select(fault => new Problem(job.File, tree.LineOf(fault.Key), Name, fault.Key, fault.Problem, fault.Mend));
        var problems = binding.Problems.Concat(ofEngine)
            .Select(problem => ProblemColumns.Locate(problem, job.Columns))
            .Distinct()
            .OrderBy(problem => problem.Line)
            .ToList();

        // Of a row whose cells are out of place, nothing else is worth saying.
        if (job.IsSchedule && problems.Find(problem => problem.Key == Scalar.WholeRow) is { } ofWholeRow)
            problems = [ofWholeRow];
        return new(Name, tree) { Problems = problems, Doubts = binding.Warnings, Carried = carried };
    }

    public Outcome ToOutcome(Design design) => ToOutcome(design.Result, design);

    public Outcome ToOutcome(Result result, Design? design = null)
    {
        if (result.Status == Status.Error)
            return Refuse(result.Faults);
        var variant = design?.Variant ?? 0;
        return new(Name, variants[variant])
        {
            Result = result,
            Design = design,
            Stated = variant == 0 ? member : Choices.Variants[variant],
            Doubts = binding.Warnings,
            Carried = carried,
        };
    }

    private Member? Bind(Map tree)
    {
        var basis = MemberBasis.Of(tree);
        binding.Code = basis.Code;
        binding.Units = basis.Units;
        var read = MemberKeys.Member.Read(tree, binding)?.As<Member>();
        if (tree["code"] is null && !binding.RefusedKeys.Contains("code"))
        {
            var mend = $"Add code, or give {job.Names.Code}: one of {string.Join(", ", MemberKeys.Codes.Words)}.";
            binding.Refuse(tree.Line, "it is missing", mend, "code");
        }

        if (read is null || !basis.IsSure)
            return null;
        return read.Name == Name ? read : read with { Name = Name };
    }

    private IReadOnlyList<Fault> FindEngineFaults()
    {
        if (member is null)
            return [];

        // A member that offers a choice of sections has none of its own, which is no fault.
        if (Choices.Sections.Count > 0)
            binding.RefusedKeys.Add("section");
        var faults = new Faults(binding.Units);
        MemberModel.Resolve(member, faults);
        return faults.All;
    }

    private bool IsAlreadyRefused(string key) =>
        binding.RefusedKeys.Exists(
            refused => key == refused || key.StartsWith(refused + ".", StringComparison.Ordinal));
}

using System.Text.Json.Serialization;

namespace Tiebar.Web.Background;

/// <summary>What is slow enough to be worked away from the page.</summary>
internal enum Topic { Truss, Part, Sheet, Drawings, Workbook, Lightest, Codes }

/// <summary>A question about a job, which is given as its text.</summary>
internal sealed record Question(Topic Topic, string File, string Job)
{
    /// <summary>The place of the member that it is about; null for them all.</summary>
    public int? Member { get; init; }

    /// <summary>The name of the node that it is about.</summary>
    public string? Node { get; init; }

    /// <summary>The family to search.</summary>
    public string? Family { get; init; }

    public bool ResizesEnds { get; init; }

    public bool IsBrief { get; init; }

    public DateOnly Today { get; init; }
}

/// <summary>A designed truss. <c>Html</c> holds its notes and tables, and <c>Completed</c> is the job with every choice filled in.</summary>
internal sealed record TrussAnswer(Status Status, string About, string Html, string Completed, PartAnswer[] Members, PartAnswer[] Nodes, string[] Faults);

/// <summary>A member or a node of a truss.</summary>
internal sealed record PartAnswer(string Name, Status Status, double? Utilisation, string Section, string Why);

/// <summary>One section that works. <c>Members</c> are the completed members of its group as YAML, by their places in the job.</summary>
internal sealed record Choice(string Name, string Section, Status Status, string Why, string Mass, string Ends, double? OfSection, double? OfJoints, Dictionary<int, string> Members);

internal sealed record LightestAnswer(Choice[] Found, string[] Notes, string[] NearMisses, string[] Faults);

/// <summary>A member under one code. <c>Remark</c> is the mass of the lightest section, or why none works.</summary>
internal sealed record CodeRow(string Code, Status? Status, string Why, string Tension, string Compression, double? Utilisation, string Lightest, string Remark);

internal sealed record CodesAnswer(string Name, CodeRow[] Rows, string[] Notes, string[] Faults);

[JsonSourceGenerationOptions(NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals)]
[JsonSerializable(typeof(Question))]
[JsonSerializable(typeof(TrussAnswer))]
[JsonSerializable(typeof(LightestAnswer))]
[JsonSerializable(typeof(CodesAnswer))]
internal sealed partial class Messages : JsonSerializerContext;

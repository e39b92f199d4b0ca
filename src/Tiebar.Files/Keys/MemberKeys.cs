using Tiebar.Members;
using Tiebar.Sizing;

namespace Tiebar.Files.Keys;

/// <summary>The keys of a member. This table, with those that it refers to, is the job format.</summary>
internal static class MemberKeys
{
    public static readonly WordParser Codes = new([.. DesignCode.All.Select(code => code.Id)])
    {
        Aliases = [("is-800", 0), ("bs-5950", 4)],
    };

    public static readonly WordParser UnitSystems = new("si", "us");

    /// <summary>Keys that only the top of a job has.</summary>
    public static readonly string[] JobKeys = ["format", .. HeadingKeys.Help.Keys, "truss", "members"];

    private static readonly ValueParser MemberLength = new MemberLengthParser();
    private static readonly WordParser EndConditions = new(
        "pinned-pinned", "fixed-pinned", "fixed-fixed", "fixed-free", "fixed-guided", "pinned-guided")
    {
        Aliases = [("pinned", 0), ("pinned-fixed", 1), ("fixed", 2)],
    };

    private static readonly ChoiceParser MaxDepth =
        new(ValueParser.Length, (choices, value) => choices with { MaxDepth = value.Length });

    private static readonly ChoiceParser MaxUtilisation =
        new(ValueParser.Number, (choices, value) => choices with { MaxUtilisation = value.Number });

    private static readonly ChoiceParser Aims = new(new WordParser("lightest", "buildable"), (choices, value) => choices with { Aim = (Aim)value.Whole });

    private static readonly KeyGroup Labour = new KeyGroup<Rates>(Rates.Usual)
        .Key("bolt", ValueParser.Number, "An M20 bolt, fitted", (rates, value) => rates with { Bolt = value.Number })
        .Key("tack", ValueParser.Number, "A tack with its pack", (rates, value) => rates with { Tack = value.Number })
        .Key("weld", ValueParser.Number, "A metre of 6 mm fillet", (rates, value) => rates with { Weld = value.Number });

    private static readonly KeyGroup Factors = new KeyGroup<PartialFactors>(new())
        .Key("gamma-m0", ValueParser.Number, "On yield", (factors, value) => factors with { GammaM0 = value.Number })
        .Key("gamma-m1", ValueParser.Number, "On rupture in IS 800; on buckling in Eurocode 3",
            (factors, value) => factors with { GammaM1 = value.Number })
        .Key("gamma-m2", ValueParser.Number, "On rupture, bolts and welds in Eurocode 3",
            (factors, value) => factors with { GammaM2 = value.Number })
        .Key("gamma-r", ValueParser.Number, "On cables in Eurocode 3",
            (factors, value) => factors with { GammaR = value.Number });

    private static readonly KeyGroup Loads = new KeyGroup<Loads>(new())
        .Key("dead", ValueParser.Force, "From permanent load", (loads, value) => loads with { Dead = value.Force })
        .Key("live", ValueParser.Force, "From imposed floor load", (loads, value) => loads with { Live = value.Force })
        .Key("roof-live", ValueParser.Force, "From imposed roof load",
            (loads, value) => loads with { RoofLive = value.Force })
        .Key("snow", ValueParser.Force, "From snow", (loads, value) => loads with { Snow = value.Force })
        .Key("wind", ValueParser.Force, "From wind, with the sign given",
            (loads, value) => loads with { Wind = value.Force })
        .Key("wind-reverse", ValueParser.Force, "From wind in another direction",
            (loads, value) => loads with { WindReverse = value.Force })
        .Key("seismic", ValueParser.Force, "From earthquake, with either sign",
            (loads, value) => loads with { Seismic = value.Force });

    public static KeyGroup<Member> Member { get; } =
        new KeyGroup<Member>(new() { Code = DesignCode.Is800 }) { Neighbours = JobKeys }
        .Key("name", ValueParser.Text, "The member's mark", (member, value) => member with { Name = value.Text })
        .Key("code", Codes, "The design standard",
            (member, value) => member with { Code = DesignCode.All[value.Whole] })
        .Key("units", UnitSystems, "The units of bare numbers and of results",
            (member, value) => member with { Units = (UnitSystem)value.Whole })
        .Key("steel", SteelParser.Instance, "A grade, or fy and fu",
            (member, value) => member with { Steel = value.As<Steel>() })
        .Key("factors", Factors, "Partial factors that replace the code's",
            (member, value) => member with { Factors = value.As<PartialFactors>() })
        .Key("section", new SectionParser(mayBeOpen: true), "A designation, a shape, or a family",
            (member, value) => member with { Section = value.As<Section>() })
        .Key("built-up", BuiltUpKeys.BuiltUp, "How several components make up the member",
            (member, value) => member with { BuiltUp = value.As<BuiltUp>() })
        .Key("corrosion", ValueParser.Length, "The thickness that each exposed face may lose",
            (member, value) => member with { Corrosion = value.Length })
        .Key("length", MemberLength, "The system length", (member, value) => member with { Length = value.Length })
        .Key("length-major", MemberLength, "Between restraints about the major axis",
            (member, value) => member with { LengthMajor = value.Length })
        .Key("length-minor", MemberLength, "Between restraints about the minor axis",
            (member, value) => member with { LengthMinor = value.Length })
        .Key("length-in-plane", MemberLength, "Between restraints in the plane of the gusset",
            (member, value) => member with { LengthInPlane = value.Length })
        .Key("length-out-of-plane", MemberLength, "Between restraints out of the plane of the gusset",
            (member, value) => member with { LengthOutOfPlane = value.Length })
        .Key("length-torsion", MemberLength, "Between restraints against twist",
            (member, value) => member with { LengthTorsion = value.Length })
        .Key("length-lateral", MemberLength, "The effective length for lateral-torsional buckling",
            (member, value) => member with { LengthLateral = value.Length })
        .Key("ends", EndConditions, "The end conditions", (member, value) => member with { Ends = (Ends)value.Whole })
        .Key("ends-major", EndConditions, "The end conditions about the major axis",
            (member, value) => member with { EndsMajor = (Ends)value.Whole })
        .Key("ends-minor", EndConditions, "The end conditions about the minor axis",
            (member, value) => member with { EndsMinor = (Ends)value.Whole })
        .Key("ends-in-plane", EndConditions, "The end conditions in the plane of the gusset",
            (member, value) => member with { EndsInPlane = (Ends)value.Whole })
        .Key("ends-out-of-plane", EndConditions, "The end conditions out of the plane of the gusset",
            (member, value) => member with { EndsOutOfPlane = (Ends)value.Whole })
        .Key("k", ValueParser.Number, "The effective length factor",
            (member, value) => member with { K = value.Number })
        .Key("k-major", ValueParser.Number, "The effective length factor about the major axis",
            (member, value) => member with { KMajor = value.Number })
        .Key("k-minor", ValueParser.Number, "The effective length factor about the minor axis",
            (member, value) => member with { KMinor = value.Number })
        .Key("k-in-plane", ValueParser.Number, "The effective length factor in the plane of the gusset",
            (member, value) => member with { KInPlane = value.Number })
        .Key("k-out-of-plane", ValueParser.Number, "The effective length factor out of the plane of the gusset",
            (member, value) => member with { KOutOfPlane = value.Number })
        .Key("tension", ValueParser.Force, "The design tension",
            (member, value) => member with { Tension = value.Force })
        .Key("compression", ValueParser.Force, "The design compression, positive",
            (member, value) => member with { Compression = value.Force })
        .Key("loads", Loads, "Unfactored forces, tension positive",
            (member, value) => member with { Loads = value.As<Loads>() })
        .Key("cases", new CasesParser(), "Combined cases, each with its own moments",
            (member, value) => member with { Cases = value.As<List<LoadCase>>() })
        .Key("moment-major", ValueParser.Moment, "The design moment about the major axis",
            (member, value) => member with { MomentMajor = value.Moment })
        .Key("moment-minor", ValueParser.Moment, "The design moment about the minor axis",
            (member, value) => member with { MomentMinor = value.Moment })
        .Key("cb", ValueParser.Number, "The moment gradient factor, Cb or C1",
            (member, value) => member with { Cb = value.Number })
        .Key("cm-major", ValueParser.Number, "The equivalent moment factor about the major axis",
            (member, value) => member with { CmMajor = value.Number })
        .Key("cm-minor", ValueParser.Number, "The equivalent moment factor about the minor axis",
            (member, value) => member with { CmMinor = value.Number })
        .Key("reversal", new WordParser("none", "wind", "gravity"), "What can compress a tie",
            (member, value) => member with { Reversal = (Reversal)value.Whole })
        .Key("pretensioned", ValueParser.Flag, "Whether the tie is tightened against sag",
            (member, value) => member with { Pretensioned = value.Flag })
        .Key("tension-only", ValueParser.Flag, "Whether it is bracing that sheds any compression",
            (member, value) => member with { TensionOnly = value.Flag })
        .Key("strut", new WordParser("concentric", "one-leg", "one-leg-space-truss"),
            "How a strut that is held by one element is loaded",
            (member, value) => member with { Strut = (StrutLoading)value.Whole })
        .Key("one-leg-rule", new WordParser("2007", "kf"), "The form of IS 800 7.5.1.2",
            (member, value) => member with { OneLegRule = (OneLegRule)value.Whole })
        .Key("connection", new JointParser(ConnectionKeys.Connection), "The end connection",
            (member, value) => member with { Connection = value.As<Connection>() })
        .Key("splice", new JointParser(ConnectionKeys.Splice), "A splice with cover plates",
            (member, value) => member with { Splice = value.As<Splice>() })
        .Key("group", ValueParser.Text, "Members of one group are given one section by design", (member, _) => member)
        .Key("aim", Aims, "What design makes least: the mass, or the cost with usual details", (member, _) => member)
        .Key("stock", new StockParser(), "The only sections that design may pick: a list, or a text file", (member, _) => member)
        .Key("rates", new ChoiceParser(Labour, (choices, value) => choices with { Rates = value.As<Rates>() ?? Rates.Usual }),
            "What labour costs in a buildable design, in kg of steel", (member, _) => member)
        .Key("max-rows", ConnectionKeys.MaxRows, "The most rows of bolts that design may use", (member, _) => member)
        .Key("max-depth", MaxDepth, "The greatest depth that design may pick", (member, _) => member)
        .Key("max-utilisation", MaxUtilisation, "The greatest utilisation that design may leave",
            (member, _) => member);
}

using Tiebar.Sections;

namespace Tiebar.Files.Jobs;

/// <summary>A commented job to start from.</summary>
internal static class StarterJob
{
    private static readonly Sample American = new(
        Units: "inches, kips and ksi",
        Section: "L4x4x3/8",
        Family: "L",
        Length: "12 ft",
        Tension: "40 kip",
        Loads: "{dead: 15, live: 20}",
        Gusset: "1/2 in",
        Bolts: "{size: 3/4 in, grade: A325, rows: 4, pitch: 3, end: 1.5, gauge: 2.5}",
        Weld: "{size: 3/16 in, electrode: E70, length: 8}");

    private static readonly Sample European = new(
        Units: "mm, kN and MPa",
        Section: "L100x75x8",
        Family: "L",
        Length: "3.2 m",
        Tension: "150 kN",
        Loads: "{dead: 40, live: 55}",
        Gusset: "10",
        Bolts: "{size: M20, grade: \"8.8\", rows: 4, pitch: 70, end: 40, gauge: 55}",
        Weld: "{size: 5, length: 160}");

    private static readonly Sample Indian = new(
        Units: "mm, kN and MPa",
        Section: "ISA 100x75x8",
        Family: "ISA",
        Length: "3.2 m",
        Tension: "90 kN",
        Loads: "{dead: 30, live: 40}",
        Gusset: "10",
        Bolts: "{size: M20, grade: \"4.6\", rows: 5, pitch: 60, end: 40, gauge: 60}",
        Weld: "{size: 5, length: 160}");

    public static string For(DesignCode code)
    {
        var sample = code.Region switch
        {
            Region.America => American,
            Region.Europe => European,
            _ => Indian,
        };
        return $$"""
            # A Tiebar job, to {{code.Title}}.
            #   tiebar check FILE             checks every member
            #   tiebar check FILE --explain   shows the working
            #   tiebar design FILE            picks the section where a family is given
            # Bare numbers are in {{sample.Units}}. Any value may carry its own unit.

            project: My project
            code: {{code.Id}}
            steel: {{code.UsualSteel}}    # a member key up here is the default for every member
            aim: buildable    # design picks stock sections and usual details; lightest saves steel alone

            members:
              - name: T1
                section: {{sample.Section}}    # 'tiebar sections' lists them; for design, write {family: {{sample.Family}}}
                length: {{sample.Length}}
                tension: {{sample.Tension}}    # the design force, already combined
                connection:
                  by: long-leg
                  gusset: {thickness: {{sample.Gusset}}}
                  # rows run along the force; end and gauge are to the centres of the holes, gauge from the heel
                  bolts: {{sample.Bolts}}

              - name: T2
                section: {{sample.Section}}
                length: {{sample.Length}}
                loads: {{sample.Loads}}    # unfactored, tension positive: the code combines them
                connection:
                  gusset: {thickness: {{sample.Gusset}}}
                  weld: {{sample.Weld}}    # the length of each side weld

            """;
    }

    public static string ForTruss(DesignCode code)
    {
        var (span, depth, spacing, dead, live, wind) = code.UsualUnits == UnitSystem.US
            ? ("40 ft", "10 ft", "14 ft", "8 psf", "20 psf", "[-22 psf, -14 psf]")
            : ("12 m", "3 m", "4 m", "0.35 kPa", "0.6 kPa", "[-0.7 kPa, -0.45 kPa]");
        return $$"""
            # A Tiebar truss, to {{code.Title}}.
            #   tiebar analyse FILE --explain           finds the forces, joint by joint
            #   tiebar design FILE --output roof.html   sizes every member, and writes the sheet

            project: My roof
            code: {{code.Id}}
            steel: {{code.UsualSteel}}
            section: {family: {{(code.Region == Region.India ? "ISA" : "L")}}}    # a member key up here is the default for every member
            connection: bolted

            truss:
              type: howe    # or pratt, warren or fink; design ranks a list of types, depths or panels
              span: {{span}}
              depth: {{depth}}
              end-depth: 0    # leave it out for parallel chords
              panels: 6
              spacing: {{spacing}}    # between trusses
              braced: [top, L2, L4]    # held out of the plane, by purlins and ties
              loads:    # unfactored: the code combines them
                - {name: D, kind: dead, self-weight: 1.2, roof: {slope: {{dead}} } }
                - {name: L, kind: roof-live, roof: {plan: {{live}} } }
                - {name: WL, kind: wind, roof: {normal: {{wind}} } }    # on the left and right slopes; suction is negative
                - {name: WR, kind: wind, roof: {normal: [{{string.Join(", ", wind.Trim('[', ']').Split(", ").Reverse())}}] } }
              groups:
                top: {built-up: {arrangement: back-to-back} }
                bottom: {built-up: {arrangement: back-to-back} }

            """.Replace(" }", "}", StringComparison.Ordinal);
    }

    /// <summary>The values that suit one region, as the job writes them.</summary>
    private sealed record Sample(
        string Units, string Section, string Family, string Length, string Tension,
        string Loads, string Gusset, string Bolts, string Weld);
}

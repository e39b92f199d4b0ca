using Tiebar.Materials;
using Tiebar.Quantities;

namespace Tiebar.Model;

/// <summary>Refuses gussets and covers that cannot be built.</summary>
internal static class PlateFit
{
    public static void Validate(Joint joint, Member member, CrossSection whole, Faults faults)
    {
        if (joint.Given is Splice splice)
            ValidateSplice(joint, splice, member, whole, new(faults, "splice"));
        else if (joint.Given.Gusset is { } gusset)
            ValidateGusset(joint, gusset, member, new(faults, "connection.gusset"));
        if (joint.Given.Pin is { Steel: { } steel, Diameter: { } diameter })
            SteelRules.Resolve(steel, diameter.Millimetres, Product.Plate, member.Code, faults, "connection.pin.steel");
    }

    private static void ValidateGusset(Joint joint, Gusset gusset, Member member, Input input)
    {
        var (width, end) = (input.Size("width", gusset.Width), input.Size("end", gusset.End));
        input.Within("buckling-length", gusset.BucklingLength?.Millimetres, Measure.Length, 10, 1e4);
        if (gusset.Steel is { } steel)
            SteelRules.Resolve(steel, joint.GussetThickness.Or(0), Product.Plate, member.Code, input.Faults, input.Key("steel"));
        var hole = joint.Bolts?.Hole ?? joint.PinHole;
        if (end <= hole / 2)
            input.Refuse("end", "the holes break out of the gusset's edge", "Measure it to the centre of the nearest hole.");
        HoldsHoles(input, width, joint.Bolts is { Ply.IsUnfolded: false } bolts ? bolts.Width : 0, hole);
    }

    private static void ValidateSplice(Joint joint, Splice splice, Member member, CrossSection whole, Input input)
    {
        input.SizeOrZero("packing", splice.Packing);
        input.Size("position", splice.Position);
        if (splice.Weld is { Butt: true } && (splice.Covers is not null || splice.WebCovers is not null || splice.Packing is not null))
            input.Refuse(splice.Packing is null ? "covers" : "packing", "a butt weld joins the two ends directly", "Leave this out, or give fillet welds.");
        if (splice.Gusset is not null || splice.Lug is not null || splice.Pin is not null || joint.By == ConnectedBy.Slot)
            input.Refuse(
                splice.Gusset is not null ? "gusset" : splice.Lug is not null ? "lug" : splice.Pin is not null ? "pin" : "by",
                "a splice is made with covers",
                "Leave this out, and give covers.");
        if (splice.WebCovers is not null && joint.By != ConnectedBy.All)
            input.Refuse("web-covers", "they go with by: all", "For the web alone give by: web, and covers.");
        if (whole is { Count: 2, Arrangement: Arrangement.BackToBack } && splice.Covers is { Count: 2, Thickness: { } thick }
            && whole.Gap < 2 * thick.Millimetres - 0.5)
            input.Refuse("covers.count", "the two inner covers do not fit between the components", "Use one cover on each, or widen built-up.gap.");
        if (splice.Bolts?.ShearPlanes > (splice.Covers?.Count ?? 1))
            input.Refuse("bolts.shear-planes", "one cover gives only one shear plane", "Leave it out.");
        if (splice.WebBolts?.ShearPlanes > ((splice.WebCovers ?? splice.Covers)?.Count ?? 1))
            input.Refuse("web-bolts.shear-planes", "one cover gives only one shear plane", "Leave it out.");
        foreach (var bolts in joint.BoltsByElement.DefaultIfEmpty(joint.Bolts))
        {
            var ofWeb = bolts is not null && bolts == joint.WebBolts;
            if ((ofWeb ? splice.WebCovers ?? splice.Covers : splice.Covers) is { } covers)
                ValidateCovers(covers, bolts, member, new(input.Faults, ofWeb && splice.WebCovers is not null ? "splice.web-covers" : "splice.covers"));
        }
    }

    private static void ValidateCovers(Covers covers, BoltGroup? bolts, Member member, Input input)
    {
        input.Count("count", covers.Count, 1, 2);
        var (width, thickness) = (input.Size("width", covers.Width), input.Within("thickness", covers.Thickness?.Millimetres, Measure.Length, 1.5, 300));
        if (covers.Steel is { } steel)
            SteelRules.Resolve(steel, thickness.Or(0), Product.Plate, member.Code, input.Faults, input.Key("steel"));
        if (bolts is null)
            return;
        HoldsHoles(input, width, bolts.Width, bolts.Hole);
        var ply = bolts.Ply;
        if (!ply.LowFree && covers.Count == 2 && width > ply.High - ply.Low)
            input.Faults.Add(input.Key("width"), $"a {width:Length} cover does not fit the {ply.High - ply.Low:Length} inside the {ply.Name}", "Narrow it.");
    }

    private static void HoldsHoles(Input input, double width, double between, double hole)
    {
        if (width <= between + hole)
            input.Faults.Add(
                input.Key("width"),
                $"{width:Length} is too narrow for the holes",
                $"Make it more than {between + hole:Length}, with room for the edge distances.");
    }
}

using Tiebar.Quantities;
using Tiebar.Sections;

namespace Tiebar.Model;

/// <summary>Refuses a joint whose parts do not go together.</summary>
internal static class JointRules
{
    public static void Validate(Connection given, ConnectedBy by, CrossSection whole, DesignCode code, Input input)
    {
        var shape = whole.Component.Shape;
        var kinds = (given.Bolts is null ? 0 : 1) + (given.Weld is null ? 0 : 1) + (given.Pin is null ? 0 : 1);
        if (kinds > 1)
            input.Refuse(given.Pin is null ? "weld" : "pin", "bolts, welds and pins do not share a force", "Keep one of them.");
        if (given.Bolts is not null && shape is Rod)
            input.Refuse("bolts", "a rod cannot be drilled for bolts", "Thread it, with section.threaded, or weld it.");
        if (given.Bolts is not null && by == ConnectedBy.Slot)
            input.Refuse("bolts", "a gusset in a slot is welded", "Give weld, or by: flanges for bolts through the walls.");
        if (given.Bolts is not null && shape is Chs && (given.Bolts.Lines > 1 || by == ConnectedBy.All))
            input.Refuse("bolts", "a round tube takes one line of bolts, right through it", "Give by: flanges and one line.");
        if (given.WebBolts is not null && (by != ConnectedBy.All || given.Bolts is null || shape is not (FlangedShape or Rhs or Box)))
            input.Refuse("web-bolts", "they go with bolts in the flanges, and by: all", "For the web alone give by: web, and bolts.");
        else if (given is { Bolts: not null, WebBolts: null } && by == ConnectedBy.All && shape is FlangedShape or Rhs or Box)
            input.Refuse("web-bolts", "by: all needs bolts in the web as well", "Add web-bolts, or connect the flanges alone.");
        if ((given.Bolts?.ShearPlanes == 2 || given.WebBolts?.ShearPlanes == 2) && shape is Hollow or Box && given is not Splice)
            input.Refuse(given.Bolts?.ShearPlanes == 2 ? "bolts.shear-planes" : "web-bolts.shear-planes", "each wall of the tube is already counted as a shear plane", "Leave it out.");
        if (given.Lug is not null && whole.Count > 1 && !(whole.Arrangement == Arrangement.BackToBack && Faces(shape, by, whole)))
            input.Refuse("lug", "in this arrangement the other component is where the lug would be", "Leave it out.");
        if (given.Lug is not null && given.Weld is { Butt: true })
            input.Refuse("lug", "a butt weld already holds every element", "Leave it out.");
        if (given.Slot is not null && shape is not (Hollow or Box))
            input.Refuse("slot", "only a hollow section is slotted", "Leave it out.");
        if (given.Lug is not null && !(by is ConnectedBy.LongLeg or ConnectedBy.ShortLeg || (shape is Channel && by == ConnectedBy.Web)))
            input.Refuse("lug", "lugs go on an angle held by one leg, or a channel held by its web", "Leave it out.");

        input.Within("shear-lag", given.ShearLag, Measure.Number, 0.05, code.GreatestShearLag);
        var gusset = input.Within("gusset.thickness", given.Gusset?.Thickness?.Millimetres, Measure.Length, 1.5, 300);
        if (whole.Arrangement == Arrangement.BackToBack && Faces(shape, by, whole) && whole.Gap < gusset - 0.5)
            input.Faults.Add(
                "built-up.gap", $"a {gusset:Length} gusset does not go into a {whole.Gap:Length} gap", "Widen the gap, or leave it out to match the gusset.");
    }

    /// <summary>True if the connected elements of a back-to-back pair face each other, with the gusset between them.</summary>
    public static bool Faces(Shape shape, ConnectedBy by, CrossSection whole) => whole.Count == 2 && shape switch
    {
        Angle angle => by != ConnectedBy.BothLegs && (angle.Long == angle.Short || whole.ShortLegsTogether == (by == ConnectedBy.ShortLeg)),
        Channel => by == ConnectedBy.Web,
        Tee => by == ConnectedBy.Flange,
        _ => shape is Flat,
    };

    public static double PinHole(Pin pin, Shape shape, Input input)
    {
        var diameter = input.Required("diameter", pin.Diameter);
        var hole = input.Size("hole", pin.Hole);
        var (end, head) = (input.Size("end", pin.End), input.Size("head", pin.Head));
        input.SizeOrZero("gap", pin.Gap);
        if (shape is not Flat flat)
        {
            input.Refuse("diameter", "a pin goes through a flat", "Check the pin plate as a member of its own.");
            return double.NaN;
        }

        if (hole < diameter)
            input.Faults.Add(input.Key("hole"), $"a {diameter:Length} pin does not go into a {hole:Length} hole", "Give a hole at least as large as the pin.");
        if (hole.Or(diameter) >= head.Or(flat.Width))
            input.Refuse(
                pin.Head is null ? "diameter" : "head",
                "the hole leaves no steel beside it",
                "Use a smaller pin, a wider flat, or an eyebar with a larger head.");
        if (head < flat.Width)
            input.Refuse("head", "the head is narrower than the bar", "Give the head's diameter.");
        if (end <= hole.Or(diameter) / 2)
            input.Refuse("end", "the hole breaks out of the end", "Measure it from the centre of the hole.");
        return hole;
    }
}

namespace Tiebar.Files;

/// <summary>What is done with each member of a job.</summary>
internal enum RunMode
{
    /// <summary>The member is checked as it is stated.</summary>
    Check,

    /// <summary>Whatever the member leaves open is chosen, so that it is the lightest that works.</summary>
    Design,

    /// <summary>A truss is solved for its forces, and no member is checked.</summary>
    Analyse,
}

namespace Tiebar.Trusses.Stated;

/// <summary>A point, a force or a displacement in the truss's axes, in N and mm. In a plane truss, z is zero.</summary>
internal readonly record struct Vector(double X, double Y, double Z = 0)
{
    public double Size => Math.Sqrt(Dot(this));

    public Vector Unit => 1 / Size * this;

    public double this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    public static Vector operator +(Vector a, Vector b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Vector operator -(Vector a, Vector b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Vector operator -(Vector a) => new(-a.X, -a.Y, -a.Z);

    public static Vector operator *(double factor, Vector a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    public static Vector Axis(int axis) => new(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);

    public double Dot(Vector other) => X * other.X + Y * other.Y + Z * other.Z;

    public Vector Cross(Vector other) => new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);

    /// <summary>What is left of it once its part along a unit vector is taken out.</summary>
    public Vector Across(Vector unit) => this - Dot(unit) * unit;
}

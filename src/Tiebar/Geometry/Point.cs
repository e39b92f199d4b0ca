namespace Tiebar.Geometry;

/// <summary>A point in a plane, in mm, or a direction.</summary>
internal readonly record struct Point(double X, double Y)
{
    public double Length => double.Hypot(X, Y);

    public Point Unit => 1 / Length * this;

    /// <summary>Turned a quarter anticlockwise.</summary>
    public Point Left => new(-Y, X);

    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

    public static Point operator *(double factor, Point a) => new(factor * a.X, factor * a.Y);

    public double Dot(Point other) => X * other.X + Y * other.Y;
}

using Tiebar.Quantities;

namespace Tiebar.Working;

internal enum Operator { Add, Subtract, Multiply, Divide, Power, Min, Max }

internal enum Function { Sqrt, Sin, Cos, Tan }

/// <summary>A node of a recorded formula.</summary>
internal abstract class Expression
{
    public abstract Dimension Dimension { get; }

    /// <summary>The formula's value when each of its numbers is first passed through <paramref name="read"/>.</summary>
    public abstract double Evaluate(Func<Leaf, double> read);

    /// <summary>Those that it is written in, from left to right, without those behind them.</summary>
    public IEnumerable<Symbol> ListSymbols() => this switch
    {
        Symbol symbol => [symbol],
        Operation operation => operation.Left.ListSymbols().Concat(operation.Right.ListSymbols()),
        Call call => call.Argument.ListSymbols(),
        _ => [],
    };
}

internal abstract class Leaf(double value, Measure measure) : Expression
{
    public double Value { get; } = value;

    public Measure Measure { get; } = measure;

    public override Dimension Dimension => Dimension.Of(Measure);

    public override double Evaluate(Func<Leaf, double> read) => read(this);
}

/// <summary>A number that the clause itself states, or one with a name of its own, such as π.</summary>
internal sealed class Constant(double value, Measure measure, string? name = null) : Leaf(value, measure)
{
    public string? Name { get; } = name;
}

/// <summary>A named value: given, or defined by an earlier step. What follows an underscore in the name is a subscript.</summary>
internal sealed class Symbol(string name, double value, Measure measure) : Leaf(value, measure)
{
    public string Name { get; } = name;

    public Expression? Definition { get; init; }

    public string? Label { get; init; }

    public string? Clause { get; init; }
}

internal sealed class Operation : Expression
{
    public Operation(Operator op, Expression left, Expression right)
    {
        (Operator, Left, Right) = (op, left, right);
        Dimension = op switch
        {
            Operator.Multiply => left.Dimension.Times(right.Dimension),
            Operator.Divide => left.Dimension.Times(right.Dimension.ToThe(-1)),
            Operator.Power => left.Dimension.ToThe(right.Evaluate(leaf => leaf.Value)),
            _ when right is Constant { Value: 0 or double.NaN } || left.Dimension == right.Dimension => left.Dimension,
            _ when left is Constant { Value: 0 or double.NaN } => right.Dimension,
            _ => throw new InvalidOperationException($"A formula mixes dimensions: {PlainText.Symbols(this, UnitSystem.SI)}"),
        };
    }

    public Operator Operator { get; }

    public Expression Left { get; }

    public Expression Right { get; }

    public override Dimension Dimension { get; }

    /// <summary>The arguments of nested minima or maxima, as one list.</summary>
    public IEnumerable<Expression> Arguments =>
        Left is Operation inner && inner.Operator == Operator ? inner.Arguments.Append(Right) : [Left, Right];

    public override double Evaluate(Func<Leaf, double> read)
    {
        var (a, b) = (Left.Evaluate(read), Right.Evaluate(read));
        return Operator switch
        {
            Operator.Add => a + b,
            Operator.Subtract => a - b,
            Operator.Multiply => a * b,
            Operator.Divide => a / b,
            Operator.Power => Math.Pow(a, b),
            Operator.Min => Math.Min(a, b),
            _ => Math.Max(a, b),
        };
    }
}

internal sealed class Call(Function function, Expression argument) : Expression
{
    public Function Function { get; } = function;

    public Expression Argument { get; } = argument;

    public override Dimension Dimension => Function == Function.Sqrt ? Argument.Dimension.ToThe(0.5) : default;

    public static double Apply(Function function, double argument) => function switch
    {
        Function.Sqrt => Math.Sqrt(argument),
        Function.Sin => double.SinPi(argument / 180),
        Function.Cos => double.CosPi(argument / 180),
        _ => double.TanPi(argument / 180),
    };

    public override double Evaluate(Func<Leaf, double> read) => Apply(Function, Argument.Evaluate(read));
}

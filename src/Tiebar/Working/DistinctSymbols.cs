using Tiebar.Quantities;

namespace Tiebar.Working;

/// <summary>A clause that is applied twice in one check gives two things one symbol. This numbers them, so that each symbol means one thing.</summary>
internal sealed class DistinctSymbols
{
    /// <summary>Each after those that it rests on.</summary>
    private readonly List<Symbol> symbols = [];
    private readonly HashSet<Symbol> seen = [];

    /// <summary>Steps that meet a namesake in one formula. They are distinct even where their values are alike.</summary>
    private readonly HashSet<Symbol> twins = [];
    private readonly Dictionary<Symbol, string> names = [];
    private readonly Dictionary<Symbol, Symbol> copies = [];

    public static IEnumerable<Expression> Rename(IReadOnlyList<Expression> results)
    {
        var distinct = new DistinctSymbols();
        foreach (var result in results)
            distinct.Gather(result);
        distinct.Number();
        return distinct.names.Count > 0 ? results.Select(distinct.Copy) : results;
    }

    private void Gather(Expression formula)
    {
        var used = formula.ListSymbols().Distinct().ToList();
        twins.UnionWith(used.Where(one => one.Definition is not null && used.Exists(other => other != one && other.Name == one.Name)));
        foreach (var symbol in used.Where(seen.Add))
        {
            if (symbol.Definition is { } definition)
                Gather(definition);
            symbols.Add(symbol);
        }
    }

    /// <summary>The number is in brackets, since a plain one may be part of another symbol.</summary>
    private void Number()
    {
        foreach (var namesakes in symbols.GroupBy(symbol => symbol.Name).Where(alike => alike.Count() > 1))
        {
            var meanings = namesakes.GroupBy(symbol => twins.Contains(symbol) ? symbol : (object)Numbers.Round(symbol.Value, 9)).ToList();
            var stem = namesakes.Key.Contains('_', StringComparison.Ordinal) ? namesakes.Key : namesakes.Key + "_";
            foreach (var (index, meaning) in meanings.Count > 1 ? meanings.Index() : [])
            {
                foreach (var symbol in meaning)
                    names[symbol] = $"{stem}({Numbers.Whole(index + 1)})";
            }
        }
    }

    private Expression Copy(Expression formula) => formula switch
    {
        Symbol symbol => copies.GetValueOrDefault(symbol) ?? (copies[symbol] = new(names.GetValueOrDefault(symbol, symbol.Name), symbol.Value, symbol.Measure)
        {
            Definition = symbol.Definition is { } definition ? Copy(definition) : null,
            Label = symbol.Label,
            Clause = symbol.Clause,
        }),
        Operation operation => new Operation(operation.Operator, Copy(operation.Left), Copy(operation.Right)),
        Call call => new Call(call.Function, Copy(call.Argument)),
        _ => formula,
    };
}

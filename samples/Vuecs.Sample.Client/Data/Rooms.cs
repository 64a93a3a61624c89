namespace Vuecs.Sample.Client.Data;

/// <summary>The rooms that take deliveries.</summary>
public static class Rooms
{
    public static string[] Of(Office? office) => office switch
    {
        Office.Berlin => ["Spree", "Tiergarten", "Workshop"],
        Office.Lisbon => ["Alfama", "Tagus"],
        Office.Toronto => ["Annex", "Harbour", "Maple"],
        _ => [],
    };
}

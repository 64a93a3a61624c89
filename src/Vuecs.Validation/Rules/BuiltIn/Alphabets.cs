using System.Text;

namespace Vuecs.Validation;

/// <summary>The letters behind <c>alpha</c>, <c>alpha_num</c>, <c>alpha_dash</c> and <c>alpha_spaces</c>.</summary>
internal static class Alphabets
{
    private const string Latin = "abcdefghijklmnopqrstuvwxyz";

    public static FormatRule Rule(string code, string? locale)
    {
        var language = locale?.Split('-')[0].ToLowerInvariant();
        var letters = language is null ? null : LettersOf(language) ?? throw UnknownLocale(locale!);

        // Spelt out for Turkish, whose two kinds of i have no invariant counterpart.
        letters = letters is null ? null : letters + letters.Replace("ı", "").ToUpperInvariant();
        return new(code, FitsInEitherForm, locale is null ? null : Fault.With("locale", locale));

        // Some systems write ü as u with a combining mark.
        bool FitsInEitherForm(string text) => Fits(text) || (letters is not null && Fits(CleanText.Compose(text)));

        bool Fits(string text)
        {
            Rune? lastLetter = null;
            foreach (var rune in text.EnumerateRunes())
            {
                lastLetter = IsLetter(rune, letters, lastLetter) ? rune : null;
                if (lastLetter is null && !IsExtra(rune, code, language))
                {
                    return false;
                }
            }
            return true;
        }
    }

    private static ValidationSetupException UnknownLocale(string locale) =>
        new($"there is no alphabet for \"{locale}\". Leave it out to allow all letters, or use one of: "
            + "ar, az, cs, da, de, el, en, es, fa, fr, he, hu, it, kk, lt, nl, pl, pt, ro, ru, sk, sr, sv, tr, uk.");

    private static bool IsLetter(Rune rune, string? letters, Rune? lastLetter)
    {
        if (letters is not null)
        {
            return rune.IsBmp && letters.Contains((char)rune.Value);
        }

        // Joiners are spelling in the scripts from Arabic to Sinhala. Elsewhere they would only disguise a name.
        if (rune.Value is '\u200c' or '\u200d')
        {
            return lastLetter?.Value is >= '\u0600' and <= '\u0dff';
        }
        return (Rune.IsLetter(rune) || (lastLetter is not null && CleanText.IsMark(rune))) && !CleanText.IsInvisible(rune.Value);
    }

    private static bool IsDigit(Rune rune, string? language) => rune.Value switch
    {
        >= '0' and <= '9' => true,
        >= '٠' and <= '٩' => language is null or "ar" or "fa",
        >= '۰' and <= '۹' => language is null or "fa",
        _ => language is null && Rune.IsDigit(rune),
    };

    private static bool IsExtra(Rune rune, string code, string? language)
    {
        var isDigit = IsDigit(rune, language);
        return code switch
        {
            "alpha_num" => isDigit,
            "alpha_dash" => isDigit || rune.Value is '-' or '_',
            "alpha_spaces" => Rune.IsWhiteSpace(rune),
            _ => false,
        };
    }

    private static string Range(char first, char last) => string.Create(last - first + 1, first, static (letters, next) =>
    {
        foreach (ref var letter in letters)
        {
            letter = next++;
        }
    });

    private static string? LettersOf(string language) => language switch
    {
        "en" => Latin,
        "az" => Latin + "çəğıİöşü",
        "cs" => Latin + "áčďéěíňóřšťúůýž",
        "da" => Latin + "æøå",
        "de" => Latin + "äöüßẞ",
        "es" => Latin + "áéíñóúü",
        "fr" => Latin + "àâæçéèêëîïôœùûüÿ",
        "hu" => Latin + "áéíóöőúüű",
        "it" => Latin + "àèéìíîòóùú",
        "lt" => Latin + "ąčęėįšųūž",
        "nl" => Latin + "éèëïóöü",
        "pl" => Latin + "ąćęłńóśźż",
        "pt" => Latin + "áàâãçéêíóôõúü",
        "ro" => Latin + "ăâîșțşţ",
        "sk" => Latin + "áäčďéíĺľňóôŕšťúýž",
        "sr" => Latin + "čćđšž" + "абвгдђежзијклљмнњопрстћуфхцчџш",
        "sv" => Latin + "åäö",
        "tr" => Latin + "çğıİöşü",
        "el" => Range('ά', 'ώ') + "ΐ",
        "ru" => Range('а', 'я') + "ё",
        "kk" => Range('а', 'я') + "ёәғқңөұүһі",
        "uk" => Range('а', 'щ') + "ьюяєіїґ",
        "he" => Range('א', 'ת'),
        "ar" => Range('\u0621', '\u063a') + Range('\u0641', '\u0652') + "\u0670",
        "fa" => Range('\u0621', '\u063a') + Range('\u0641', '\u0652') + "\u067e\u0686\u0698\u06a9\u06af\u06cc\u200c",
        _ => null,
    };
}

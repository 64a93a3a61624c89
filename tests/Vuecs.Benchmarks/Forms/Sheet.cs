using System.ComponentModel.DataAnnotations;

namespace Vuecs.Benchmarks;

public enum FormLibrary
{
    VuecsBind,
    VuecsFor,
    EditForm,
    MudBlazor,

    /// <summary>Our shape of components with nothing behind it, which shows what Blazor itself costs.</summary>
    Bare,
}

/// <summary>A model with any number of fields.</summary>
public sealed class Sheet
{
    public const string Message = "Write three to fifty characters.";

    public List<Row> Rows { get; set; } = [];

    public sealed class Row
    {
        [Required, StringLength(50, MinimumLength = 3, ErrorMessage = Message)]
        public string Text { get; set; } = "fine";
    }
}

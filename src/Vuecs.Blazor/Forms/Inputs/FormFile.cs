using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;
using Microsoft.AspNetCore.Components.Rendering;
using Vuecs.Validation;

namespace Vuecs.Blazor;

/// <summary>A file picker. Bound to a list or an array, it takes several files. Theme key <c>formFile</c>.</summary>
/// <typeparam name="TValue"><see cref="IBrowserFile"/>, which works in every render mode, or a list of them; on static pages also <c>IFormFile</c>.</typeparam>
public sealed class FormFile<TValue> : FormControl<TValue>
{
    private Type _fileType = null!;
    private bool _holdsFiles;
    private int _timesEmptied;

    /// <summary>The size of the box and its text. The default is medium.</summary>
    [Parameter]
    public ThemeSize? Size { get; set; }

    internal override string Kind => "file";

    private bool TakesBrowserFiles => _fileType.IsAssignableFrom(typeof(IBrowserFile));

    private bool TakesSeveral => _fileType != ValueType;

    /// <inheritdoc/>
    protected override void OnParametersSet()
    {
        base.OnParametersSet();
        _fileType = Shapes.ElementType(ValueType) ?? ValueType;
        if (!TakesBrowserFiles && _fileType.Name != "IFormFile")
        {
            throw new InvalidOperationException(
                $"FormFile cannot fill the {_fileType.Name} at '{Field.Path}'. Make it an IBrowserFile, or a list of them.");
        }

        if (!IsInteractive)
        {
            View.NoteFileInput();
        }
        else if (!TakesBrowserFiles)
        {
            Scope.Warnings.Once(
                $"'{Field.Path}' is an IFormFile, which only a static post can fill. Make it an IBrowserFile, which works in every render mode.");
        }
    }

    /// <inheritdoc/>
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        ArgumentNullException.ThrowIfNull(builder);
        var severity = SeverityName;
        var classes = Resolve(FormDefinitions.File, ("size", Size.Name()), ("severity", severity));

        // Only a new element forgets its files.
        var heldFiles = _holdsFiles;
        _holdsFiles = !new Operand(ShownValue).IsEmpty;
        if (heldFiles && !_holdsFiles)
        {
            _timesEmptied++;
        }

        builder.OpenComponent<InputFile>(0);
        builder.SetKey(_timesEmptied);
        builder.AddComponentParameter(1, "multiple", TakesSeveral);
        builder.AddMultipleAttributes(2, new ControlAttributes(this, classes.Root, severity).Values);

        // By this the script shows the files again in an input that comes back, as in an earlier step of a wizard.
        builder.AddComponentParameter(3, "data-vc-file", _holdsFiles && IsInteractive ? ExactText.Checksum(FileNames()) : "");
        builder.AddComponentParameter(
            4, nameof(InputFile.OnChange), EventCallback.Factory.Create<InputFileChangeEventArgs>(this, ChangeAsync));
        builder.CloseComponent();
    }

    internal override UserEdit? ReadPost(PostedValue posted) =>
        posted.Form.Files(posted.Name, _fileType) is { Length: > 0 } files ? new(ValueOf(files), ValidationTriggers.None) : null;

    internal override string?[]? KeepValue() => null;

    private string FileNames()
    {
        var value = ShownValue;
        var files = TakesSeveral ? Shapes.Children(value, IssuePath.Root).ConvertAll(static place => place.Value) : [value];
        return string.Join('/', files.ConvertAll(static file => (file as IBrowserFile)?.Name));
    }

    private Task ChangeAsync(InputFileChangeEventArgs args)
    {
        // The browser may have emptied the element itself, and a new one would lose the focus.
        _holdsFiles = args.FileCount > 0;
        var entered = TakesBrowserFiles
            ? EnterAsync(new(ValueOf([.. args.GetMultipleFiles(args.FileCount)]), ValidationTriggers.Change))
            : Task.CompletedTask;

        // This is no DOM event, so the render happens at once. Before the value is in, it would take the input for emptied.
        Redraw();
        return entered;
    }

    private object? ValueOf(object[] files) => TakesSeveral ? ListWriter.Create(ValueType, files, Field.Path) : files.FirstOrDefault();
}

using Microsoft.AspNetCore.Components.Forms;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.Extensions.Options;

namespace Vuecs.Blazor;

/// <summary>The request's form, which the endpoint has read and checked for forgery before any submit handler runs.</summary>
internal sealed class PostedForm(ScopeOrigin origin, IOptions<FormOptions> limits) : IPostedForm
{
    public ICollection<string> Names => Form.Keys;

    /// <summary>The most values that the server takes in one post. A page's own limit wins over the app's.</summary>
    public int MostValues
    {
        get
        {
            var ofPage = origin.Request?.GetEndpoint()?.Metadata.GetOrderedMetadata<IFormOptionsMetadata>();
            return ofPage?.LastOrDefault(each => each.ValueCountLimit is not null)?.ValueCountLimit ?? limits.Value.ValueCountLimit;
        }
    }

    private IFormCollection Form => origin.Request?.Request is { HasFormContentType: true } request ? request.Form : FormCollection.Empty;

    /// <summary>Whether a request is a form's background check. It looks only at a body that has been read already.</summary>
    public static bool IsCheck(HttpContext? context) => PagePost.Of(context).Form?.ContainsKey(PostNames.Check) == true;

    public string[] Texts(string name) => [.. Form[name].OfType<string>()];

    /// <summary>The first text under a name; null if it was not posted.</summary>
    public string? Text(string name) => Form[name] is [var first, ..] ? first : null;

    public object[] Files(string name, Type type) =>
        [.. Form.Files.GetFiles(name).Select(file => type.IsInstanceOfType(file) ? file : (object)new PostedFile(file))];

    private sealed class PostedFile(IFormFile file) : IBrowserFile
    {
        public string Name => file.FileName;

        /// <summary>Browsers do not post it.</summary>
        public DateTimeOffset LastModified => default;

        public long Size => file.Length;

        public string ContentType => file.ContentType;

        public Stream OpenReadStream(long maxAllowedSize = 512000, CancellationToken cancellationToken = default) => Size > maxAllowedSize
            ? throw new IOException($"The file has {Size} bytes, more than the {maxAllowedSize} allowed. Pass a larger maxAllowedSize.")
            : file.OpenReadStream();
    }
}

using System.Buffers.Text;
using System.IO.Compression;
using System.Security.Claims;
using System.Security.Cryptography;
using System.Text.Json;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Http;

namespace Vuecs.Blazor;

/// <summary>
/// A base as the text of a hidden input, which only this form at this address can read, for this user. The tags of its rows follow
/// in plain text, so that values still come back on their own rows when the rest cannot be read.
/// </summary>
internal sealed class BaseText(IDataProtectionProvider protection, HttpContext context, string formName)
{
    private IDataProtector Protector => field ??= protection.CreateProtector("Vuecs.Blazor.Forms.Base/1", formName, $"{context.Request.Path.Value}", UserName);

    // Parsed, since a browser may spell an address otherwise than the page did.
    private Dictionary<string, string> Query => context.Request.Query.ToDictionary(static pair => pair.Key, static pair => pair.Value.ToString());

    private string UserName => context.User.Identity is { IsAuthenticated: true } identity
        ? $"user {context.User.FindFirstValue(ClaimTypes.NameIdentifier) ?? context.User.FindFirstValue("sub") ?? identity.Name}"
        : "anonymous";

    /// <summary>The tags of a list's rows, as the post claims them; null if it does not.</summary>
    public static string[]? ClaimedTags(string text, string list) => text.Split(' ')
        .FirstOrDefault(part => part.StartsWith($"{list}=", StringComparison.Ordinal))?[(list.Length + 1)..]
        .Split(',', StringSplitOptions.RemoveEmptyEntries);

    public string Write(FormBase formBase)
    {
        using var packed = new MemoryStream();
        using (var packer = new DeflateStream(packed, CompressionLevel.Optimal, leaveOpen: true))
        {
            JsonSerializer.Serialize(packer, formBase with { Query = Query }, FormBaseJson.Default.FormBase);
        }

        var tags = formBase.Lists.Select(static list => $" {list.Key}={string.Join(',', list.Value.Tags)}");
        return Base64Url.EncodeToString(Protector.Protect(packed.ToArray())) + string.Concat(tags);
    }

    /// <summary>Null for text that <see cref="Write"/> did not make for this form, address and user.</summary>
    public FormBase? Read(string text, HashSet<string> tabKeys)
    {
        try
        {
            var packed = Protector.Unprotect(Base64Url.DecodeFromChars(text.Split(' ', 2)[0]));
            using var unpacker = new DeflateStream(new MemoryStream(packed), CompressionMode.Decompress);
            var formBase = JsonSerializer.Deserialize(unpacker, FormBaseJson.Default.FormBase)!;
            var changed = formBase.Query!.Except(Query).Concat(Query.Except(formBase.Query!));
            return changed.All(pair => tabKeys.Contains(pair.Key)) ? formBase : null;
        }
        catch (Exception error) when (error is CryptographicException or FormatException)
        {
            return null;
        }
    }
}

using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace Vuecs.Blazor;

/// <summary>How far one post has come. <see cref="PostAnswers"/> tells the browser.</summary>
internal sealed class PagePost(HttpContext? context) : IPagePost
{
    /// <summary>Holds a digest of the last post whose work was done and whose answer was a page, which a reload would send again.</summary>
    public const string DoneCookie = "vc-done";

    /// <summary>The script's own posts have this header.</summary>
    public const string SenderHeader = "vc-sender";

    public bool IsFromScript => context?.Request.Headers.ContainsKey(SenderHeader) == true;

    /// <summary>Whether the browser itself has posted, and so keeps the post in its history.</summary>
    public bool IsNavigation => !IsFromScript && context?.Request.Headers.Accept.ToString().Contains("text/html", StringComparison.Ordinal) == true;

    /// <summary>Whether a form of ours has got it. A redirect without that comes from a guard, such as the sign-in.</summary>
    public bool IsReceived { get; set; }

    public bool IsDone { get; private set; }

    public bool IsRepeat => IsNavigation && context!.Request.Cookies[DoneCookie] is { } done && done == Digest;

    /// <summary>Null unless the body has been read.</summary>
    public IFormCollection? Form
    {
        get
        {
            // The platform hides a post whose token has failed, but the answer must still know whose form it was.
            var verdict = context?.Features.Get<IAntiforgeryValidationFeature>();
            context?.Features.Set<IAntiforgeryValidationFeature>(null);
            var form = context?.Features.Get<IFormFeature>()?.Form;
            context?.Features.Set(verdict);
            return form;
        }
    }

    // The antiforgery token differs for each page that is drawn, so the same values from a new page are a new post.
    public string Digest => Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', Form ?? FormCollection.Empty))));

    public static PagePost Of(HttpContext? context) => context?.Features.Get<PagePost>() ?? new(context);

    public bool TryBegin() => !IsRepeat;

    public void NoteDone() => IsDone = true;
}

using System.Globalization;
using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Localization;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace Vuecs.Blazor;

/// <summary>Makes the answer to one of our posts something that the script, or a user with none, can go on from.</summary>
internal sealed class PostAnswers(IOptions<VuecsOptions> options) : IStartupFilter
{
    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => app =>
    {
        app.Use((HttpContext context, RequestDelegate rest) => HttpMethods.IsPost(context.Request.Method) ? WatchAsync(context, rest) : rest(context));
        next(app);
    };

    // A script cannot read where a redirect leads, and must not follow one to a sign-in page.
    private static void AnswerScript(HttpResponse response, PagePost post)
    {
        if (post.IsReceived)
        {
            response.Headers["vc-outcome"] = post.IsDone ? "saved" : "received";
        }

        if (response.StatusCode is 301 or 302 or 303)
        {
            response.StatusCode = StatusCodes.Status200OK;
            response.Headers["vc-redirect"] = response.Headers.Location;
            if (!post.IsReceived)
            {
                // Each attempt to sign in sets cookies of its own, and this one will never be finished.
                response.Headers.SetCookie = default;
            }
        }
    }

    private static bool IsOfButton(PagePost post) => post.Form is { } form
        && (form.ContainsKey(IPagePost.ButtonMark) || form["_handler"].ToString().Contains("vc-nav-", StringComparison.Ordinal));

    private async Task WatchAsync(HttpContext context, RequestDelegate next)
    {
        var post = new PagePost(context);
        context.Features.Set(post);

        // Relative, since a proxy may know the page by a longer path.
        var path = (context.Request.PathBase + context.Request.Path).ToUriComponent();
        var page = $"./{path[(path.LastIndexOf('/') + 1)..]}{context.Request.QueryString}";
        context.Response.OnStarting(() =>
        {
            Answer(context, post, page, path);
            return Task.CompletedTask;
        });
        await next(context);

        var isBareRefusal = context.Response is { StatusCode: StatusCodes.Status400BadRequest, HasStarted: false };
        if (isBareRefusal && post.IsNavigation && !post.IsRepeat && post.Form?.ContainsKey(PostNames.Base) == true)
        {
            await ExplainAsync(context);
        }
    }

    private void Answer(HttpContext context, PagePost post, string page, string path)
    {
        var response = context.Response;
        var isRefusedButton = response.StatusCode == StatusCodes.Status400BadRequest && IsOfButton(post);
        if (post.IsFromScript)
        {
            AnswerScript(response, post);
        }
        else if (post.IsRepeat || isRefusedButton)
        {
            response.StatusCode = StatusCodes.Status303SeeOther;
            response.Headers.Location = page;
            if (!post.IsRepeat)
            {
                context.RequestServices.GetRequiredService<IToastService>().Warning(Text(context, PostTexts.Gone));
            }
        }
        else if (post is { IsDone: true, IsNavigation: true } && response.StatusCode == StatusCodes.Status200OK)
        {
            // The script reads it too.
            var settings = new CookieOptions { Path = path, SameSite = SameSiteMode.Lax, Secure = context.Request.IsHttps, IsEssential = true };
            response.Cookies.Append(PagePost.DoneCookie, post.Digest, settings);
        }
    }

    // A redirect would cost the user their entries, which the browser still has in its history.
    private Task ExplainAsync(HttpContext context)
    {
        var reason = WebUtility.HtmlEncode(Text(context, PostTexts.Gone));
        context.Response.StatusCode = StatusCodes.Status409Conflict;
        context.Response.ContentType = "text/html; charset=utf-8";
        return context.Response.WriteAsync($"""
            <!DOCTYPE html><html lang="{LanguageOf(context)}" dir="auto"><meta name="viewport" content="width=device-width">
            <title>{reason}</title><main><h1>{reason}</h1><p>{WebUtility.HtmlEncode(Text(context, PostTexts.GoBack))}</p></main></html>
            """);
    }

    private static string LanguageOf(HttpContext context) =>
        (context.Features.Get<IRequestCultureFeature>()?.RequestCulture.UICulture ?? CultureInfo.CurrentUICulture).Name;

    private string Text(HttpContext context, BuiltInText text) => options.Value.Texts.Find(text, LanguageOf(context));
}

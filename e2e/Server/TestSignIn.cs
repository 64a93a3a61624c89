using System.Security.Claims;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.Extensions.Options;

[assembly: HostingStartup(typeof(Vuecs.Sample.TestSignIn))]

namespace Vuecs.Sample;

/// <summary>The cookie test-user names the user. Its value "expired" leads to another page and sets a cookie, as a sign-in does.</summary>
internal sealed class TestSignIn : IHostingStartup
{
    public void Configure(IWebHostBuilder builder) =>
        builder.ConfigureServices(services => services.AddAuthentication().AddScheme<AuthenticationSchemeOptions, Handler>("test", null));

    private sealed class Handler(IOptionsMonitor<AuthenticationSchemeOptions> options, ILoggerFactory loggers, UrlEncoder encoder)
        : AuthenticationHandler<AuthenticationSchemeOptions>(options, loggers, encoder), IAuthenticationRequestHandler
    {
        private string? Name => Request.Cookies["test-user"];

        public Task<bool> HandleRequestAsync()
        {
            var mustSignIn = Name == "expired" && Request.Path.StartsWithSegments("/test/forms", StringComparison.Ordinal);
            if (mustSignIn)
            {
                Response.Cookies.Append($"nonce-{Guid.NewGuid():N}", "1");
                Response.Redirect("/test/popups");
            }

            return Task.FromResult(mustSignIn);
        }

        protected override Task<AuthenticateResult> HandleAuthenticateAsync() => Task.FromResult(Name is null
            ? AuthenticateResult.NoResult()
            : AuthenticateResult.Success(new(new(new ClaimsIdentity([new(ClaimTypes.NameIdentifier, Name), new(ClaimTypes.Name, Name)], "test")), "test")));
    }
}

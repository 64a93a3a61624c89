using System.Text;

namespace Vuecs.E2E.Harness;

/// <summary>Stands between a page and its circuit, as a network that fails does.</summary>
public sealed class CircuitLine
{
    private readonly List<byte> _lostBytes = [];
    private readonly IPage _page;
    private IWebSocketRoute? _browser;
    private IWebSocketRoute? _server;
    private volatile bool _toBrowser;
    private volatile bool _toServer;
    private string? _fatalText;

    private CircuitLine(IPage page) => _page = page;

    /// <summary>Call it before the page is opened.</summary>
    public static async Task<CircuitLine> TapAsync(IPage page)
    {
        var line = new CircuitLine(page);
        await page.RouteWebSocketAsync(address => address.Contains("/_blazor"), line.Connect);
        return line;
    }

    /// <summary>The text of what was kept from the browser.</summary>
    public string Lost { get; private set; } = "";

    /// <summary>The text of what was passed on to the server.</summary>
    public string Sent { get; private set; } = "";

    public bool HasDiedAgain { get; private set; }

    public void LoseWhatTheServerSends() => _toBrowser = false;

    public void LoseWhatTheBrowserSends() => _toServer = false;

    /// <summary>The next line that works loses what the browser sends, from the first message with this text on.</summary>
    public void DieAgainAt(string text) => _fatalText = text;

    /// <summary>Hands over what was kept back in one frame, as a busy server sends it. The page then renders it all in one go.</summary>
    public void DeliverLostAtOnce()
    {
        lock (_lostBytes)
        {
            _browser!.Send([.. _lostBytes]);
            _lostBytes.Clear();
            Lost = "";
            _toBrowser = true;
        }
    }

    /// <summary>Blazor then connects again, on a line that works.</summary>
    public Task CutAsync() => Task.WhenAll(_server!.CloseAsync(), _browser!.CloseAsync());

    /// <summary>Cuts the line, and waits until Blazor has taken its notice about the lost connection away.</summary>
    public async Task CutAndWaitAsync()
    {
        var notice = _page.Locator("#components-reconnect-modal");
        await notice.EvaluateAsync("notice => notice.classList.remove('components-reconnect-hide')");
        await CutAsync();
        await Expect(notice).ToContainClassAsync("components-reconnect-hide");
    }

    private static string TextOf(IWebSocketFrame frame) => frame.Text ?? Encoding.UTF8.GetString(frame.Binary!);

    private void SendToServer(IWebSocketFrame frame, IWebSocketRoute server)
    {
        var text = TextOf(frame);
        if (_toServer && _fatalText is not null && text.Contains(_fatalText, StringComparison.Ordinal))
        {
            _toServer = false;
            _fatalText = null;
            HasDiedAgain = true;
        }

        if (_toServer)
        {
            Pass(frame, server, isOpen: true);
            Sent += text;
        }
    }

    private void Connect(IWebSocketRoute browser)
    {
        var server = browser.ConnectToServer();
        (_browser, _server, _toBrowser, _toServer) = (browser, server, true, true);
        browser.OnMessage(frame => SendToServer(frame, server));
        server.OnMessage(frame =>
        {
            lock (_lostBytes)
            {
                if (!_toBrowser)
                {
                    _lostBytes.AddRange(frame.Binary ?? []);
                    Lost += TextOf(frame);
                }

                Pass(frame, browser, _toBrowser);
            }
        });
    }

    private static void Pass(IWebSocketFrame frame, IWebSocketRoute to, bool isOpen)
    {
        if (isOpen && frame.Binary is { } bytes)
        {
            to.Send(bytes);
        }
        else if (isOpen)
        {
            to.Send(frame.Text!);
        }
    }
}

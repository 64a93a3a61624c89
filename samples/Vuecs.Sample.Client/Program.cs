using Microsoft.AspNetCore.Components.WebAssembly.Hosting;
using Microsoft.JSInterop;
using Vuecs.Sample.Client.Data;
using Vuecs.Sample.Client.Data.Api;
using Vuecs.Sample.Client.Gallery;
using Vuecs.Sample.Client.Hosting;

var builder = WebAssemblyHostBuilder.CreateDefault(args);
builder.Services.AddConsole();
builder.Services.AddSingleton(provider =>
{
    var browser = (IJSInProcessRuntime)provider.GetRequiredService<IJSRuntime>();
    return RenderChoice.FromCookies(browser.GetValue<string>("document.cookie"));
});
builder.Services.AddSingleton(_ => new HttpClient { BaseAddress = new(builder.HostEnvironment.BaseAddress) });
builder.Services.AddSingleton<IProjectStore, ApiProjectStore>();
builder.Services.AddSingleton<IMemberStore, ApiMemberStore>();
builder.Services.AddSingleton<IOrderStore, ApiOrderStore>();
builder.Services.AddSingleton<IPurchaseStore, ApiPurchaseStore>();
builder.Services.AddSingleton<IGalleryReference, ApiGalleryReference>();
await builder.Build().RunAsync();

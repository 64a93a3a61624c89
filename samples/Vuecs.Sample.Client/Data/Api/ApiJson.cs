using System.Text.Json;
using System.Text.Json.Serialization;
using Vuecs.Blazor.Controls;

namespace Vuecs.Sample.Client.Data.Api;

/// <summary>What goes to and from the API. Reflection would miss the members that trimming takes from a library's types.</summary>
[JsonSourceGenerationOptions(JsonSerializerDefaults.Web)]
[JsonSerializable(typeof(TableResult<ProjectRow>), TypeInfoPropertyName = "Projects")]
[JsonSerializable(typeof(TableResult<MemberRow>), TypeInfoPropertyName = "Members")]
[JsonSerializable(typeof(TableResult<OrderRow>), TypeInfoPropertyName = "Orders")]
[JsonSerializable(typeof(ProjectInput))]
[JsonSerializable(typeof(Invitation))]
[JsonSerializable(typeof(Draft))]
[JsonSerializable(typeof(Problem))]
[JsonSerializable(typeof(int[]))]
internal sealed partial class ApiJson : JsonSerializerContext;

/// <summary>The part of a validation problem that a form shows.</summary>
internal sealed record Problem(Dictionary<string, string[]> Errors);

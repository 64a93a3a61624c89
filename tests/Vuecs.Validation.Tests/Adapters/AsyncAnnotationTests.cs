using System.ComponentModel.DataAnnotations;

namespace Vuecs.Validation.Tests;

public class AsyncAnnotationTests
{
    [Fact]
    public async Task A_rule_that_cannot_be_run_is_refused_by_name()
    {
        Assert.StartsWith("UniqueAttribute on Account.Name is an async annotation", await RefusalOfAsync(new Account()));
        Assert.StartsWith("UniqueAttribute on Account.Name", await RefusalOfAsync(new Team()));
        Assert.StartsWith("UniqueAttribute on Seat is", await RefusalOfAsync(new Seat()));
        Assert.StartsWith("IAsyncValidatableObject on Order", await RefusalOfAsync(new Order()));
    }

    [Fact]
    public void A_related_object_that_is_left_out_may_have_one() =>
        Assert.Empty(new Container<Team>().MountOwnAnnotations().Validate(new Team()));

    private static async Task<string> RefusalOfAsync<T>(T model)
    {
        var refusal = await Assert.ThrowsAsync<ValidationSetupException>(
            async () => await new Container<T>().MountAnnotations().ValidateAsync(model));
        return refusal.Message;
    }

    [AttributeUsage(AttributeTargets.All)]
    private sealed class UniqueAttribute : AsyncValidationAttribute;

    private sealed class Account
    {
        [Unique]
        public string Name { get; set; } = "";
    }

    private sealed class Team
    {
        public List<Account> Members { get; set; } = [new()];
    }

    [Unique]
    private sealed class Seat
    {
        public int Number { get; set; }
    }

    private sealed class Order : IAsyncValidatableObject
    {
        public IEnumerable<ValidationResult> Validate(ValidationContext validationContext) => [];
    }
}

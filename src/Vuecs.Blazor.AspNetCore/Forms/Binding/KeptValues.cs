namespace Vuecs.Blazor;

/// <summary>A supplied model begins as the post, so the base keeps each of its values that the post does not say in full.</summary>
internal static class KeptValues
{
    /// <summary>Null if the value needs no keeping, or cannot be kept.</summary>
    public static string?[]? Keep(DrawnControl drawn)
    {
        if (drawn.Ours is { } control)
        {
            var sharesField = control.View.ControlsOf(control.Field).Count > 1;
            return drawn.IsLocked || sharesField || !control.SurvivesPost() ? control.KeepValue() : null;
        }

        var value = drawn.Field!.Current;
        var isWritable = FieldText.IsSupported(FieldText.Plain(drawn.Field.Node.Type)) && ExactText.CanWrite(value) && drawn.Type != "password";
        return isWritable && (drawn.IsLocked || drawn.Type == "select-one") ? [ExactText.Write(value)] : null;
    }

    public static void Restore(DrawnControl drawn, string?[] kept)
    {
        var field = drawn.Field!;
        if (drawn.Ours is { } control)
        {
            control.RestoreValue(kept);
        }
        else
        {
            ValueWriter.Write(field, ExactText.Read(kept[0], field.Node.Type));
        }

        field.Form.Editor.NoticeValue(field);
    }
}

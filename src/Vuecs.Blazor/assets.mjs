export default async ({ bundle }) => {
  await bundle("initializer.ts", "wwwroot/Vuecs.Blazor.lib.module.js");
  await bundle("Forms/Browser/Static/static-forms.ts", "wwwroot/vuecs.static-forms.js");
  await bundle("Forms/Browser/leave.ts", "wwwroot/vuecs.leave.js");
  await bundle("lost-edits.ts", "wwwroot/vuecs.lost-edits.js");
  await bundle("Forms/Browser/Widgets/widgets.ts", "wwwroot/vuecs.widgets.js");
  await bundle("Controls/Browser/controls.ts", "wwwroot/vuecs.controls.js");
  await bundle("Infrastructure/floating.ts", "wwwroot/vuecs.floating.js");
  await bundle("Controls/Tables/Browser/tables.ts", "wwwroot/vuecs.tables.js");
  await bundle("head.ts", "wwwroot/vuecs.head.js", "iife");
  await bundle("styles.css", "wwwroot/vuecs.css");
};

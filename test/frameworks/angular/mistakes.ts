import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';

// Angular checks a custom element's events, but not its attributes.
@Component({
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <ui-navbar (ui-toggle)="($event.detail.collapsed)" />
    <ui-pagination (ui-page)="($event.detail.open)" />
  `,
})
export class Mistakes {}

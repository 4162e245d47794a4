import { JsonPipe } from '@angular/common';
import { Component, CUSTOM_ELEMENTS_SCHEMA, inject, signal } from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import 'navgrid';
import 'navgrid/pagination';

@Component({
  selector: 'app-root',
  imports: [JsonPipe, RouterLink],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  templateUrl: './app.component.html',
})
export class App {
  readonly navigation = inject(Router).lastSuccessfulNavigation;
  readonly items = signal('alpha beta');
  readonly span = signal('8');
  readonly menuOpen = signal(false);
  readonly productsOpen = signal(false);
  readonly locked = signal(false);
  readonly collapsed = signal(false);
  readonly page = signal(1);
}

// Links Angular's own libraries, which the CLI would do while building. The app is compiled ahead.
import '@angular/compiler';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter } from '@angular/router';
import { App } from './app';

void bootstrapApplication(App, { providers: [provideRouter([{ path: '**', children: [] }])] });

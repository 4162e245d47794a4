import 'navgrid';
import 'navgrid/pagination';
import { createApp } from 'vue';
import { createRouter, createWebHistory } from 'vue-router';
import App from './App.vue';

const routes = [{ path: '/:path(.*)', component: { render: () => null } }];

createApp(App)
  .use(createRouter({ history: createWebHistory(), routes }))
  .mount('#app');

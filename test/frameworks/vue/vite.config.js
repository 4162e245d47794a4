import vue from '@vitejs/plugin-vue';

const isCustomElement = (tag) => tag.startsWith('ui-');

export default { plugins: [vue({ template: { compilerOptions: { isCustomElement } } })] };

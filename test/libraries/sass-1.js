export * from 'sass1';

export * from 'tagmend/parse5';

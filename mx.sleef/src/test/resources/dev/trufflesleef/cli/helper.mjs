export const greeting = 'helper é';

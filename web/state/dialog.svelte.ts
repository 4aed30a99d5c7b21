/** The page's own dialogs, of which one is open at a time. */
export const dialog = $state<{ open: 'keys' | 'find' | 'drafts' | 'lessons' | null }>({ open: null });

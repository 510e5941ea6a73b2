/** The commits whose programs and stored files must keep working, oldest first. */
export const RELEASES = ['f9b4ef9', '464ca8c', '70799d8'];

// The types of what Vite can import besides code, such as styles and images.
/// <reference types="vite/client" />

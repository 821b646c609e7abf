import { Home } from "./features/library/home/home.tsx";

export default function HomePage() {
  return <Home />;
}

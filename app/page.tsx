import { PageFrame } from "./ui/frame.tsx";

export default function Home() {
  return <PageFrame>Rosters</PageFrame>;
}

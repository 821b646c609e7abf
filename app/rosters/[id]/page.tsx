import { DeskLoader } from "../../shell/desk-loader.tsx";

export default async function RosterPage({ params }: { params: Promise<{ id: string }> }) {
  const { id } = await params;
  return <DeskLoader id={id} />;
}

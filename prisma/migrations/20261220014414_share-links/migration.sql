-- AlterTable
ALTER TABLE "Round" ADD COLUMN     "shareToken" TEXT;

-- CreateIndex
CREATE UNIQUE INDEX "Round_shareToken_key" ON "Round"("shareToken");

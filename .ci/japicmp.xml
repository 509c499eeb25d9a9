<?xml version="1.0" encoding="UTF-8"?>
<!-- Names the tool that check-api runs, so that Maven fetches it with what it needs. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.trufflesleef</groupId>
    <artifactId>sleef-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>sleef-api-check</artifactId>

  <dependencies>
    <dependency>
      <groupId>com.github.siom79.japicmp</groupId>
      <artifactId>japicmp</artifactId>
      <version>0.27.0</version>
    </dependency>
  </dependencies>
</project>

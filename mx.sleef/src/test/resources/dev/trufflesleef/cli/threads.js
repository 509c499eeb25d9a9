print(sleef.threads());
